package dev.fermata.bench.engine;

/** What executions start with, the same for every engine. */
public final class Inputs {
  private static final int BYTES = 200;
  private static final String PADDING =
      "Two chairs and a table, to be left with the neighbour. ".repeat(4);

  private Inputs() {}

  public static String order(int number) {
    return with("order", Integer.toString(number));
  }

  /** A JSON object of 200 bytes that has this member. */
  public static String with(String name, String value) {
    String start = "{\"" + name + "\":\"" + value + "\",\"note\":\"";
    return start + PADDING.substring(0, BYTES - start.length() - 2) + "\"}";
  }
}
