package dev.fermata.bench.engine;

import dev.dbos.transact.DBOS;
import dev.dbos.transact.workflow.Workflow;
import java.time.Duration;

/** The two workflows, as DBOS has them written. */
public final class DbosWorkflows {
  static final String TOPIC = "answer";

  /** DBOS makes a durable proxy of this. */
  public interface Durable {
    String roundTrip(String input);

    /** Returns the time at which the step after the sleep ran. */
    String timer(String input, long due);
  }

  /** What the proxy calls. */
  public static final class Code implements Durable {
    private final DBOS dbos;

    Code(DBOS dbos) {
      this.dbos = dbos;
    }

    @Override
    @Workflow(name = "roundTrip")
    public String roundTrip(String input) {
      dbos.runStep(() -> "asked", "before");
      String answer = dbos.<String>recv(TOPIC, Duration.ofDays(1)).orElseThrow();
      return dbos.runStep(() -> answer, "after");
    }

    @Override
    @Workflow(name = "timer")
    public String timer(String input, long due) {
      // DBOS sleeps for a length of time, whose end it stores for a replay.
      dbos.sleep(Duration.ofMillis(Math.max(1, due - System.currentTimeMillis())));
      return dbos.runStep(() -> Long.toString(System.currentTimeMillis()), "woken");
    }
  }

  private DbosWorkflows() {}
}
