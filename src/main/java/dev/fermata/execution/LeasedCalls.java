package dev.fermata.execution;

import dev.fermata.definition.Rendered;
import dev.fermata.definition.Unsealed;
import dev.fermata.execution.store.Signals;
import dev.fermata.execution.store.StepRunRow;
import dev.fermata.platform.Database;
import dev.fermata.platform.Settings;
import dev.fermata.workspace.Secrets;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a worker needs of the store while it holds a call's lease. */
@Singleton
public class LeasedCalls {
  private final Database database;
  private final Secrets secrets;
  private final Duration lease;

  @Inject
  LeasedCalls(Database database, Secrets secrets, Settings settings) {
    this.database = database;
    this.secrets = secrets;
    this.lease = settings.lease();
  }

  /** The call with its secrets filled in, or null if its lease has ended already. */
  public @Nullable Unsealed open(LeasedCall call) {
    return database.transaction(
        em -> {
          Rendered rendered = StepRunRow.leased(em, call.executionId(), call.call());
          return rendered == null
              ? null
              : call.step().unseal(rendered, name -> secrets.reveal(em, call.workspace(), name));
        });
  }

  /** Returns those that are still held. */
  public Set<Signals.Lease> renew(Collection<Signals.Lease> leases) {
    return database.transaction(em -> Signals.renew(em, leases, lease));
  }
}
