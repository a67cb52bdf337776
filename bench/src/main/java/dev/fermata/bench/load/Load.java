package dev.fermata.bench.load;

import static dev.fermata.bench.load.BenchException.require;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;

/** A closed loop: each client has a thread, and begins an operation when its last one has ended. */
public final class Load {
  private static final int MOST_OPERATIONS = 5_000_000;
  private static final Duration LONGEST = Duration.ofHours(1);
  private static final Duration GRACE = Duration.ofMinutes(3);

  /** Used by one thread. */
  public interface Client extends Closeable {
    /** Returns whether the operation counts. An exception ends the whole load. */
    boolean perform(int number) throws Exception;

    @Override
    default void close() throws IOException {}
  }

  /** The time runs until the last operation has ended. */
  public record Outcome(long operations, double seconds, Samples millis) {
    public double rate() {
      return operations / seconds;
    }
  }

  private final AtomicInteger next = new AtomicInteger();
  private final int count;
  private final long deadline;

  private Load(int count, Duration time) {
    this.count = count;
    this.deadline = System.nanoTime() + time.toNanos();
  }

  public static Outcome during(Duration time, int clients, Callable<Client> connect)
      throws Exception {
    return run(MOST_OPERATIONS, time, clients, connect);
  }

  /** Performs each number below the count once. */
  public static Outcome times(int count, int clients, Callable<Client> connect) throws Exception {
    Outcome outcome = run(count, LONGEST, clients, connect);
    BenchException.requireCount(count, outcome.operations(), "operations");
    return outcome;
  }

  private static Outcome run(int count, Duration time, int clients, Callable<Client> connect)
      throws Exception {
    var connected = new ArrayList<Client>();
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      while (connected.size() < clients) {
        connected.add(connect.call());
      }
      long began = System.nanoTime();
      var load = new Load(count, time);
      List<Callable<double[]>> loops =
          connected.stream().<Callable<double[]>>map(client -> () -> load.loop(client)).toList();
      List<Future<double[]>> ended =
          threads.invokeAll(loops, time.plus(GRACE).toMillis(), TimeUnit.MILLISECONDS);
      double seconds = Wait.millisSince(began) / 1000;
      var millis = new ArrayList<double[]>();
      for (Future<double[]> loop : ended) {
        require(!loop.isCancelled(), "an operation did not end");
        millis.add(loop.get());
      }
      return new Outcome(
          millis.stream().mapToLong(each -> each.length).sum(),
          seconds,
          new Samples(millis.stream().flatMapToDouble(Arrays::stream)));
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Exception cause ? cause : e;
    } finally {
      threads.shutdownNow();
      for (Client client : connected) {
        client.close();
      }
    }
  }

  private double[] loop(Client client) throws Exception {
    DoubleStream.Builder millis = DoubleStream.builder();
    try {
      for (long began = System.nanoTime(); began - deadline < 0; began = System.nanoTime()) {
        int number = next.getAndIncrement();
        if (number >= count) {
          break;
        }
        if (client.perform(number)) {
          millis.add(Wait.millisSince(began));
        }
      }
    } finally {
      // A client that fails takes the others with it.
      next.set(count);
    }
    return millis.build().toArray();
  }
}
