package dev.fermata.worker;

import dev.fermata.connector.EgressGuard;
import dev.fermata.connector.HttpStep;
import dev.fermata.definition.DefinitionReader;
import dev.fermata.interpreter.step.StepTypes;
import dev.fermata.platform.Settings;
import dev.fermata.value.BadValueException;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** Puts the step types together, as the one package that sees the interpreter and connectors. */
@Singleton
class Wiring {

  @Produces
  @Singleton
  HttpStep httpStep(Settings settings) {
    try {
      return new HttpStep(
          new EgressGuard(settings.egressAllow(), settings.stores()), settings.limits());
    } catch (BadValueException e) {
      throw Settings.refuse(e.getMessage());
    }
  }

  void close(@Disposes HttpStep http) {
    http.close();
  }

  @Produces
  @Singleton
  DefinitionReader definitionReader(HttpStep http, Settings settings) {
    return new DefinitionReader(StepTypes.catalogue(http, List.of()), settings.limits());
  }
}
