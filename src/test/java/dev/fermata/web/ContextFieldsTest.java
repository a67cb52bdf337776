package dev.fermata.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.core.Context;
import org.junit.jupiter.api.Test;

/** A run of the suite meets only one Payara, so what breaks under the other is ruled out here. */
class ContextFieldsTest {
  @Test
  void noFieldReliesOnContextInjectionWhichPayara7LeavesNull() {
    noFields()
        .should()
        .beAnnotatedWith(Context.class)
        .check(new ClassFileImporter().importPackagesOf(FermataApplication.class));
  }
}
