package dev.fermata.expression;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Exact decimal arithmetic within the budget of digits. */
final class Numbers {
  private static final int MOST_DIGITS = 1_000;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d{1,9})?");

  private Numbers() {}

  /** Null unless the text is a decimal number short enough to convert cheaply. */
  static @Nullable BigDecimal parse(String text) {
    boolean valid = text.length() <= MOST_DIGITS && DECIMAL.matcher(text).matches();
    return valid ? new BigDecimal(text) : null;
  }

  /** Keeps the decimals of 1.50, and writes out 1e3. */
  static JsonNode asWritten(BigDecimal number) {
    return number.scale() <= 0 && fits(number) ? whole(number) : DecimalNode.valueOf(number);
  }

  /** The shortest form of a computed number: integral if it is whole. */
  static JsonNode result(BigDecimal number) {
    BigDecimal stripped = number.scale() > 0 ? number.stripTrailingZeros() : number;
    return asWritten(withinBudget(stripped));
  }

  /** The number, if arithmetic on it is affordable: 1e999999999 + 1 has a billion digits. */
  static BigDecimal withinBudget(BigDecimal number) {
    if (!fits(number)) {
      throw Budget.exceeded("1,000 digits in a number");
    }
    return number;
  }

  static JsonNode apply(Operator operator, BigDecimal left, BigDecimal right, Budget budget) {
    budget.digits(digits(withinBudget(left)) + digits(withinBudget(right)));
    return result(
        switch (operator) {
          case PLUS -> left.add(right);
          case MINUS -> left.subtract(right);
          case TIMES -> left.multiply(right);
          case DIVIDE -> divide(left, divisor(right, budget));
          case REMAINDER -> remainder(left, divisor(right, budget));
          default -> throw new IllegalArgumentException(operator + " is not arithmetic");
        });
  }

  static int compare(JsonNode left, JsonNode right, Budget budget) {
    BigDecimal a = left.decimalValue();
    BigDecimal b = right.decimalValue();
    budget.operations(1 + (a.precision() + b.precision()) / 32);
    return a.compareTo(b);
  }

  static boolean isWhole(BigDecimal number) {
    return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
  }

  /** Has an exponent only where the plain form would pass the budget of digits. */
  static String text(JsonNode number) {
    BigDecimal value = number.decimalValue();
    return fits(value) ? value.toPlainString() : value.toString();
  }

  private static BigDecimal divisor(BigDecimal number, Budget budget) {
    if (number.signum() == 0) {
      throw ExpressionException.error("division by zero");
    }
    budget.operations(100 + 100 * digits(number));
    return number;
  }

  private static BigDecimal divide(BigDecimal left, BigDecimal right) {
    try {
      return left.divide(right);
    } catch (ArithmeticException endless) {
      return left.divide(right, MathContext.DECIMAL128);
    }
  }

  private static BigDecimal remainder(BigDecimal left, BigDecimal right) {
    return left.subtract(left.divide(right, 0, RoundingMode.DOWN).multiply(right));
  }

  private static JsonNode whole(BigDecimal number) {
    BigInteger value = number.toBigInteger();
    if (value.bitLength() < Integer.SIZE) {
      return IntNode.valueOf(value.intValue());
    }
    return value.bitLength() < Long.SIZE
        ? LongNode.valueOf(value.longValue())
        : BigIntegerNode.valueOf(value);
  }

  private static boolean fits(BigDecimal number) {
    return digits(number) <= MOST_DIGITS;
  }

  /** How many digits the number has when written with no exponent. */
  private static long digits(BigDecimal number) {
    long scale = number.scale();
    return scale < 0 ? number.precision() - scale : Math.max(number.precision(), scale);
  }
}
