package dev.fermata.worker;

import dev.fermata.execution.CallListener;
import dev.fermata.execution.Commits;
import dev.fermata.execution.LeasedCall;
import dev.fermata.execution.LeasedCalls;
import dev.fermata.execution.store.Signals;
import dev.fermata.platform.BackgroundThreads;
import dev.fermata.platform.DatabaseUnavailableException;
import dev.fermata.platform.Loop;
import dev.fermata.platform.Settings;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;

/** Makes the calls that this node has leased, and keeps their leases alive meanwhile. */
@Singleton
@Startup
@DependsOn({"Migrations", "Transactions", "QueueLifecycle"})
@TransactionManagement(TransactionManagementType.BEAN)
public class CallWorkers {
  /** A lease survives two renewals that come late. */
  private static final int RENEWALS_PER_LEASE = 4;

  @Inject private BackgroundThreads threads;
  @Inject private Settings settings;
  @Inject private Commits commits;
  @Inject private LeasedCalls store;
  @Inject private Errands errands;

  private final Map<Signals.Lease, RunningCall> held = new ConcurrentHashMap<>();
  private ExecutorService pool;
  private ScheduledThreadPoolExecutor alarms;
  private FairShares shares;
  private Loop renewals;

  @PostConstruct
  void start() {
    pool = Executors.newCachedThreadPool(threads.named("fermata-call"));
    alarms = new ScheduledThreadPoolExecutor(1, threads.named("fermata-call-timeout"));
    alarms.setRemoveOnCancelPolicy(true);
    shares = new FairShares(settings.callWorkers(), pool);
    renewals = Loop.start(threads.named("fermata-leases"), "The renewal of leases", this::renew);
    commits.sendCallsTo(new Listener());
  }

  /** The calls' leases lapse, and another node, or this one after its restart, makes them again. */
  @PreDestroy
  void stop() {
    renewals.close();
    held.values().forEach(RunningCall::abandon);
    pool.shutdownNow();
    alarms.shutdownNow();
  }

  private void renew() throws InterruptedException {
    Thread.sleep(settings.lease().dividedBy(RENEWALS_PER_LEASE).toMillis());
    Map<Signals.Lease, RunningCall> calls = Map.copyOf(held);
    if (calls.isEmpty()) {
      return;
    }
    try {
      Set<Signals.Lease> kept = store.renew(calls.keySet());
      calls.forEach((lease, call) -> call.renewed(kept.contains(lease)));
    } catch (DatabaseUnavailableException e) {
      calls.values().forEach(call -> call.abandonIfOlderThan(settings.lease()));
    }
  }

  private final class Listener implements CallListener {
    @Override
    public void begin(LeasedCall leased) {
      var call = new RunningCall(leased, store, errands, alarms);
      held.put(leased.lease(), call);
      shares.submit(
          leased.execution().workspaceId(),
          Objects.requireNonNullElse(leased.call().host(), ""),
          () -> {
            try {
              call.run();
            } finally {
              held.remove(leased.lease());
            }
          });
    }

    @Override
    public void abort(Signals.Lease lease) {
      RunningCall call = held.get(lease);
      if (call != null) {
        call.abandon();
      }
    }
  }
}
