package dev.fermata.bench.rig;

import java.sql.SQLException;
import java.util.List;

/** What pg_stat_statements has counted for the engines' role. */
public final class Statements {
  private Statements() {}

  public static void reset(Cluster cluster) throws SQLException {
    try (var admin = new Database(cluster, "postgres")) {
      admin.execute("select pg_stat_statements_reset()");
    }
  }

  /** A Markdown table, the costliest first. */
  public static String top(Cluster cluster, long operations) throws SQLException {
    try (var admin = new Database(cluster, "postgres")) {
      List<String> rows =
          admin.list(
              """
              select format('| %s | %s | %s | %s | %s | %s | `%s` |',
                round(calls / n, 3), round(mean_exec_time::numeric * 1000, 1),
                round(total_exec_time::numeric * 1000 / n, 1), round(rows::numeric / calls, 1),
                round((shared_blks_hit + shared_blks_read)::numeric / calls, 1), round(wal_bytes / n),
                replace(regexp_replace(trim(query), '\\s+', ' ', 'g'), '|', '\\|'))
              from pg_stat_statements, (select ?::numeric as n) operations
              where userid = ?::regrole and calls > 0
              order by total_exec_time desc limit 60
              """,
              row -> row.getString(1), Math.max(1, operations), cluster.user());
      return """
          %d operations. Times are of execution alone, without planning or the commit's flush.

          | Calls/op | Mean µs | µs/op | Rows/call | Blocks/call | WAL bytes/op | Statement |
          | ---: | ---: | ---: | ---: | ---: | ---: | --- |
          %s
          """
          .formatted(operations, String.join("\n", rows));
    }
  }
}
