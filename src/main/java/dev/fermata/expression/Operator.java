package dev.fermata.expression;

/** The binary operators. Where one's symbol begins another's, the longer comes first. */
enum Operator {
  DEFAULT("??", Level.DEFAULT),
  OR("||", Level.OR),
  AND("&&", Level.AND),
  STRICT_EQUAL("===", Level.EQUALITY),
  STRICT_UNEQUAL("!==", Level.EQUALITY),
  EQUAL("==", Level.EQUALITY),
  UNEQUAL("!=", Level.EQUALITY),
  AT_MOST("<=", Level.ORDER),
  AT_LEAST(">=", Level.ORDER),
  LESS("<", Level.ORDER),
  GREATER(">", Level.ORDER),
  PLUS("+", Level.SUM),
  MINUS("-", Level.SUM),
  TIMES("*", Level.PRODUCT),
  DIVIDE("/", Level.PRODUCT),
  REMAINDER("%", Level.PRODUCT);

  /** Precedence, the loosest first. */
  enum Level {
    DEFAULT,
    OR,
    AND,
    EQUALITY,
    ORDER,
    SUM,
    PRODUCT
  }

  final String symbol;
  final Level level;

  Operator(String symbol, Level level) {
    this.symbol = symbol;
    this.level = level;
  }
}
