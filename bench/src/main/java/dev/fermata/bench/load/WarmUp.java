package dev.fermata.bench.load;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Repeats a short piece of work until its rate has stopped rising. */
public record WarmUp(double seconds, boolean steady) {
  private static final int SPAN = 3;
  private static final double RISE = 1.03;

  public static WarmUp run(Duration cap, Callable<Double> rate) throws Exception {
    long began = System.nanoTime();
    var rates = new ArrayList<Double>();
    // Noise alone can make a few rates look flat, so half of the time is always spent.
    while (Wait.millisSince(began) < cap.toMillis() * (isSteady(rates) ? 0.5 : 1)) {
      rates.add(rate.call());
    }
    return new WarmUp(Wait.millisSince(began) / 1000, isSteady(rates));
  }

  /** The JIT works in spurts, so one flat pair of rates proves nothing. */
  static boolean isSteady(List<Double> rates) {
    int size = rates.size();
    return size >= 2 * SPAN
        && sum(rates.subList(size - SPAN, size))
            <= RISE * sum(rates.subList(size - 2 * SPAN, size - SPAN));
  }

  private static double sum(List<Double> rates) {
    return rates.stream().mapToDouble(Double::doubleValue).sum();
  }
}
