package dev.fermata.interpreter;

/** Names a value that is kept beside the state, so that only a transition that reads it pays. */
public record DocumentKey(int run, Kind kind, int index) {
  public static final DocumentKey INPUT = new DocumentKey(0, Kind.INPUT, 0);

  /** The names are stored. */
  public enum Kind {
    /** The execution's input. */
    INPUT,
    /** One page of a loop's items. */
    ITEMS,
    /** The last output of one iteration. */
    RESULT
  }
}
