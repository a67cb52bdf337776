package dev.fermata.bench.engine;

import java.util.Locale;

/** The engines, in the order in which they run. */
public enum EngineName {
  FERMATA("Fermata"),
  FLOWABLE("Flowable"),
  DBOS("DBOS"),
  PGBENCH("pgbench");

  private final String label;

  EngineName(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** As on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
