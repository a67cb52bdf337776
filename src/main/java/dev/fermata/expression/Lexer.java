package dev.fermata.expression;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fermata.value.Texts;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an expression's symbols, names and literals as the parser asks for them. It starts in the
 * middle of a template's text and never looks past the closing braces.
 */
final class Lexer {
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
  private static final Pattern CODE_UNIT = Pattern.compile("\\p{XDigit}{4}");
  private static final String ESCAPES = "\"'\\/bfnrt";
  private static final String ESCAPED = "\"'\\/\b\f\n\r\t";
  private static final int CONTEXT = 25;

  private final String text;
  private int position;

  Lexer(String text, int position) {
    this.text = text;
    this.position = position;
  }

  /** Where the next token starts. */
  int position() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position;
  }

  /** The text that has been read since {@code start}. */
  String since(int start) {
    return text.substring(start, position).strip();
  }

  boolean atEnd() {
    return position() == text.length();
  }

  boolean at(String symbol) {
    return text.startsWith(symbol, position());
  }

  boolean accept(String symbol) {
    boolean found = at(symbol);
    if (found) {
      position += symbol.length();
    }
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected(symbol);
    }
  }

  boolean atNumber() {
    return !atEnd() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
  }

  boolean atName() {
    return isNamePart(position());
  }

  /** A name may hold hyphens but not end in one, so {@code a-b} is one name. */
  String name() {
    int start = position();
    int next = start;
    while (isNamePart(next)) {
      position = next + Character.charCount(text.codePointAt(next));
      next = position;
      while (text.startsWith("-", next)) {
        next++;
      }
    }
    return text.substring(start, position);
  }

  JsonNode number() {
    int start = position();
    Matcher digits = NUMBER.matcher(text).region(start, text.length());
    BigDecimal number = digits.lookingAt() ? Numbers.parse(digits.group()) : null;
    if (number == null) {
      throw error(start, "this number has too many digits");
    }
    position = digits.end();
    return Numbers.asWritten(number);
  }

  String string() {
    int start = position();
    char quote = text.charAt(position++);
    var value = new StringBuilder();
    while (position < text.length()) {
      char c = text.charAt(position++);
      if (c == quote) {
        return value.toString();
      }
      value.append(c == '\\' && position < text.length() ? escape() : c);
    }
    throw error(start, "this string has no closing quote");
  }

  private char escape() {
    char letter = text.charAt(position++);
    int known = ESCAPES.indexOf(letter);
    if (known >= 0) {
      return ESCAPED.charAt(known);
    }
    Matcher hex = CODE_UNIT.matcher(text).region(position, text.length());
    if (letter != 'u' || !hex.lookingAt()) {
      throw error(position - 2, "unknown escape; write a backslash as \\\\");
    }
    position = hex.end();
    return (char) Integer.parseInt(hex.group(), 16);
  }

  private boolean isNamePart(int index) {
    if (index >= text.length()) {
      return false;
    }
    int c = text.codePointAt(index);
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '$'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  ExpressionException expected(String wanted) {
    int start = position();
    if (atEnd()) {
      return error(start, "expected " + wanted + " but the text ends");
    }
    String found =
        atName() ? name() : at("}}") ? "}}" : Character.toString(text.codePointAt(start));
    return error(start, "expected " + wanted + " but found " + Texts.quote(found) + advice(found));
  }

  /** For the habits that people bring from other languages. */
  private static String advice(String found) {
    return switch (found) {
      case "=" -> "; compare with ===";
      case "&", "and" -> "; write &&";
      case "or" -> "; write ||";
      case "|" -> "; write || for \"or\", or call a function, such as upper(x)";
      case "(" -> "; a function stands before its arguments, such as upper(x)";
      case "{" -> "; write braces that are plain text as {{ \"{{\" }}";
      default -> "";
    };
  }

  ExpressionException error(int index, String problem) {
    int lineStart = text.lastIndexOf('\n', index - 1) + 1;
    long line = text.chars().limit(lineStart).filter(c -> c == '\n').count() + 1;
    int from = Math.max(lineStart, index - CONTEXT);
    int to = Math.min(text.length(), index + CONTEXT);
    String excerpt =
        (from > lineStart ? "…" : "") + text.substring(from, to) + (to < text.length() ? "…" : "");
    return new ExpressionException(
        ExpressionException.SYNTAX,
        (line > 1 ? "at line " + line + ", column " : "at column ")
            + (index - lineStart + 1)
            + " of "
            + Texts.quote(excerpt)
            + ": "
            + problem);
  }
}
