package dev.fermata.cost;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.harness.Jdbc;
import dev.fermata.harness.Statements;
import dev.fermata.platform.PostgresAddress;
import dev.fermata.value.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Asks PostgreSQL how it would run a server's statement, under that server's planner settings. */
record Plans(Jdbc database) {
  /** The tables that grow with the number of executions or events. */
  private static final List<String> LARGE =
      List.of(
          "execution",
          "waitpoint",
          "signal",
          "step_run",
          "event_log",
          "document",
          "approval_link",
          "event",
          "event_key",
          "subscription",
          "served_event",
          "slot",
          "start_key");

  /**
   * On a database with the same tables and no rows, as a new installation has when it makes its
   * plans.
   */
  Plans whileEmpty() throws IOException {
    Jdbc empty = database.sibling("empty");
    if (database.rows("select from pg_database where datname = 'empty'").isEmpty()) {
      database.update("create database empty");
      try (Stream<Path> migrations = Files.list(Path.of("src/main/resources/db/migration"))) {
        for (Path migration : migrations.sorted().toList()) {
          empty.update(Files.readString(migration));
        }
      }
      empty.update("analyze");
    }
    return new Plans(empty);
  }

  /** Each scan of a large table: its index if entered by the first column, or else "all of …". */
  Set<String> scans(Collection<Statements.Statement> statements) {
    var scans = new TreeSet<String>();
    try (Connection connection = database.connect();
        java.sql.Statement sql = connection.createStatement()) {
      sql.execute(PostgresAddress.SESSION_PLANNING);
      for (Statements.Statement statement : Set.copyOf(statements)) {
        plan(sql, statement).findParents("Node Type").forEach(top -> collect(top, scans));
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return scans;
  }

  private JsonNode plan(java.sql.Statement sql, Statements.Statement statement)
      throws SQLException {
    List<String> types =
        statement.types().stream()
            .map(
                oid ->
                    oid == 0
                        ? "unknown"
                        : database.value(String.class, "select ?::oid::regtype::text", oid))
            .toList();
    sql.execute("deallocate all");
    sql.execute("prepare asked " + list(types) + " as " + statement.sql());
    try (ResultSet plan =
        sql.executeQuery(
            "explain (format json) execute asked "
                + list(Collections.nCopies(types.size(), "null")))) {
      plan.next();
      return Json.read(plan.getString(1));
    }
  }

  private static String list(List<String> items) {
    return items.isEmpty() ? "" : "(" + String.join(", ", items) + ")";
  }

  private void collect(JsonNode node, Set<String> scans) {
    String table = node.path("Relation Name").asText();
    if (node.path("Node Type").asText().equals("Seq Scan") && LARGE.contains(table)) {
      scans.add("all of " + table);
    }
    if (node.has("Index Name")) {
      String index = node.get("Index Name").asText();
      Map<String, Object> about =
          database
              .rows(
                  "select indrelid::regclass::text as owner, pg_get_indexdef(indexrelid, 1, true) as first from pg_index where indexrelid = ?::regclass",
                  index)
              .get(0);
      if (LARGE.contains((String) about.get("owner"))) {
        scans.add(
            node.path("Index Cond").asText().contains("(" + about.get("first") + " ")
                ? index
                : "all of " + index);
      }
    }
    node.path("Plans").forEach(child -> collect(child, scans));
  }
}
