package dev.fermata.bench.load;

/** A failure whose message says all that the user needs. */
public final class BenchException extends RuntimeException {
  public BenchException(String message) {
    super(message);
  }

  public static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BenchException(otherwise);
    }
  }

  public static void requireCount(long expected, long found, String what) {
    require(found == expected, "expected " + expected + " " + what + ", and found " + found);
  }
}
