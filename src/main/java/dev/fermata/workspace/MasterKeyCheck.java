package dev.fermata.workspace;

import dev.fermata.platform.Database;
import dev.fermata.platform.Settings;
import dev.fermata.platform.Sql;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;

/** Ties the database to the master key of its first start, and refuses a start with another. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class MasterKeyCheck {
  @Inject private Database database;
  @Inject private MasterKey key;

  @PostConstruct
  void check() {
    String sql =
        "update installation set master_key_id = ? where coalesce(master_key_id = ?, true)";
    if (database.transaction(em -> Sql.update(em, sql, key.id(), key.id())) == 0) {
      throw Settings.refuse(
          "FERMATA_MASTER_KEY does not fit this database; give the key that it was first started with");
    }
  }
}
