package dev.fermata.execution.store;

import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The primary key of a row that is numbered within its execution. */
public class RowKey {
  private @Nullable UUID executionId;
  private long number;

  public RowKey() {}

  RowKey(UUID executionId, long number) {
    this.executionId = executionId;
    this.number = number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowKey key
        && Objects.equals(executionId, key.executionId)
        && number == key.number;
  }

  @Override
  public int hashCode() {
    return Objects.hash(executionId, number);
  }
}
