package dev.fermata.execution;

import dev.fermata.execution.store.StoredText;
import dev.fermata.interpreter.Suspension;
import dev.fermata.platform.Sql;
import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Puts into words what executions wait for, in one statement for all. */
final class SuspensionReasons {
  private static final String SELECT =
      """
      select wanted.id,
        (select reason from waitpoint where execution_id = wanted.id and number = wanted.number),
        (select name from workflow
          where id = (select workflow_id from execution where id = wanted.child))
      from unnest(?::uuid[], ?::int[], ?::uuid[]) wanted (id, number, child)
      """;

  private record Reason(UUID executionId, @Nullable String json) {}

  private SuspensionReasons() {}

  /** By execution, as JSON text. */
  static Map<UUID, @Nullable String> of(EntityManager em, Map<UUID, Suspension> suspensions) {
    Map<UUID, @Nullable String> reasons = new HashMap<>();
    if (!suspensions.isEmpty()) {
      List<Reason> found =
          Sql.list(
              em,
              SELECT,
              SuspensionReasons::read,
              suspensions.keySet(),
              suspensions.values().stream().map(Suspension::waitpoint).toList(),
              suspensions.values().stream().<@Nullable UUID>map(Suspension::child).toList());
      found.forEach(reason -> reasons.put(reason.executionId(), reason.json()));
    }
    return reasons;
  }

  private static Reason read(Sql.Row row) {
    String child = row.optionalText(2);
    return new Reason(
        row.uuid(0),
        child == null ? row.optionalText(1) : StoredText.write(Suspension.reasonForChild(child)));
  }
}
