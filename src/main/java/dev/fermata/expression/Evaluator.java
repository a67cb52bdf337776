package dev.fermata.expression;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.fermata.value.BadValueException;
import dev.fermata.value.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Evaluates the expressions of one rendering or test, which share a budget. */
final class Evaluator {
  /** What a missing path means in the place where it stands. */
  private enum IfMissing {
    FAIL,
    NULL
  }

  private final Scope scope;
  private final Escaping escaping;
  private final Budget budget = new Budget();
  private final Escaper escaper;

  Evaluator(Scope scope, Escaping escaping) {
    this.scope = scope;
    this.escaping = escaping;
    this.escaper = new Escaper(escaping, budget);
  }

  /** The value of an expression that is a string's whole text. */
  JsonNode value(Expression expression) {
    return located(expression, syntax -> escaper.whole(evaluate(syntax, IfMissing.FAIL)));
  }

  /** The text of an expression that stands among other text. */
  String text(Expression expression, boolean beginsString) {
    return located(
        expression,
        syntax -> {
          JsonNode value = notNull(syntax);
          boolean baseUrl = beginsString && escaping == Escaping.URL;
          return baseUrl ? Escaper.text(value, budget) : escaper.pasted(value);
        });
  }

  boolean test(Expression expression) {
    return located(expression, syntax -> truth(syntax, "a condition"));
  }

  /** Runs the work, and says in any error which expression it came from. */
  private <T> T located(Expression expression, Function<Syntax, T> work) {
    try {
      return work.apply(expression.syntax());
    } catch (BadValueException e) {
      boolean secret = expression.references().stream().anyMatch(r -> scope.isSecret(r.root()));
      String problem =
          secret
              ? "a function cannot use its argument, which is not shown as it may hold a secret"
              : e.getMessage();
      throw ExpressionException.error(in(expression) + problem);
    } catch (ExpressionException e) {
      throw new ExpressionException(e.code(), in(expression) + e.getMessage());
    }
  }

  private static String in(Expression expression) {
    return "in " + Expression.shown(expression.source()) + ": ";
  }

  private JsonNode evaluate(Syntax syntax, IfMissing ifMissing) {
    budget.operations(1);
    if (syntax instanceof Syntax.Literal literal) {
      return literal.value();
    }
    if (syntax instanceof Syntax.Path path) {
      return path(path, ifMissing);
    }
    if (syntax instanceof Syntax.Access access) {
      JsonNode target = evaluate(access.target(), ifMissing);
      return follow(target, access.keys(), access.source(), ifMissing);
    }
    if (syntax instanceof Syntax.Chain chain) {
      return chain(chain, ifMissing);
    }
    if (syntax instanceof Syntax.Choice choice) {
      boolean holds = truth(choice.test(), "the test before ?");
      return evaluate(holds ? choice.then() : choice.otherwise(), ifMissing);
    }
    if (syntax instanceof Syntax.Not not) {
      return BooleanNode.valueOf(!truth(not.operand(), "the value after !"));
    }
    if (syntax instanceof Syntax.Negation negation) {
      return arithmetic(Operator.MINUS, IntNode.valueOf(0), notNull(negation.operand()));
    }
    budget.items(syntax.children().size());
    List<JsonNode> values =
        syntax.children().stream().map(child -> evaluate(child, IfMissing.FAIL)).toList();
    if (syntax instanceof Syntax.Call call) {
      return call.function().call(new Arguments(call.function(), values, scope, budget, escaper));
    }
    return Json.array().addAll(values);
  }

  private JsonNode path(Syntax.Path path, IfMissing ifMissing) {
    List<Syntax> keys = path.keys();
    JsonNode start;
    if (keys.isEmpty()) {
      start = scope.root(path.root());
    } else {
      start = scope.member(path.root(), Keys.name(notNull(keys.get(0)), budget));
      keys = keys.subList(1, keys.size());
    }
    if (start == null || start.isMissingNode()) {
      return ifMissing == IfMissing.NULL ? NullNode.getInstance() : fail(path.source(), "");
    }
    return follow(start, keys, path.source(), ifMissing);
  }

  private JsonNode follow(JsonNode start, List<Syntax> keys, String source, IfMissing ifMissing) {
    JsonNode value = start;
    for (Syntax syntax : keys) {
      JsonNode key = notNull(syntax);
      JsonNode next = Keys.get(value, key, budget);
      if (next == null) {
        return ifMissing == IfMissing.NULL
            ? NullNode.getInstance()
            : fail(source, Keys.advice(value, key));
      }
      value = next;
    }
    return value;
  }

  private static JsonNode fail(String path, String advice) {
    throw new ExpressionException(
        ExpressionException.MISSING_VALUE,
        Expression.shown(path)
            + " is missing"
            + (advice.isEmpty() ? "; give it a default with ??" : advice));
  }

  private JsonNode chain(Syntax.Chain chain, IfMissing ifMissing) {
    return switch (chain.operators().get(0).level) {
      case DEFAULT -> firstPresent(chain.children(), ifMissing);
      case OR ->
          BooleanNode.valueOf(
              chain.children().stream().anyMatch(side -> truth(side, "each side of ||")));
      case AND ->
          BooleanNode.valueOf(
              chain.children().stream().allMatch(side -> truth(side, "each side of &&")));
      case EQUALITY, ORDER -> compare(chain);
      case SUM, PRODUCT -> calculate(chain);
    };
  }

  private JsonNode firstPresent(List<Syntax> choices, IfMissing ifMissing) {
    int last = choices.size() - 1;
    for (Syntax choice : choices.subList(0, last)) {
      JsonNode value = evaluate(choice, IfMissing.NULL);
      if (!value.isNull()) {
        return value;
      }
    }
    return evaluate(choices.get(last), ifMissing);
  }

  private JsonNode compare(Syntax.Chain chain) {
    JsonNode left = evaluate(chain.children().get(0), IfMissing.NULL);
    for (int i = 1; i < chain.children().size(); i++) {
      JsonNode right = evaluate(chain.children().get(i), IfMissing.NULL);
      Operator operator = chain.operators().get(i - 1);
      left = BooleanNode.valueOf(Comparisons.test(operator, left, right, budget));
    }
    return left;
  }

  private JsonNode calculate(Syntax.Chain chain) {
    List<Syntax> operands = chain.children();
    JsonNode left = notNull(operands.get(0));
    int next = 1;
    while (next < operands.size()) {
      Operator operator = chain.operators().get(next - 1);
      JsonNode right = notNull(operands.get(next++));
      if (operator == Operator.PLUS && (left.isTextual() || right.isTextual())) {
        // The whole run is joined at once, so a large string is copied once.
        var parts = new ArrayList<>(List.of(left, right));
        while (next < operands.size() && chain.operators().get(next - 1) == Operator.PLUS) {
          parts.add(notNull(operands.get(next++)));
        }
        left = concatenate(parts);
      } else {
        left = arithmetic(operator, left, right);
      }
    }
    return left;
  }

  private JsonNode concatenate(List<JsonNode> parts) {
    for (JsonNode part : parts) {
      if (part.isContainerNode()) {
        throw ExpressionException.error(
            "+ cannot join a string and " + Json.typeOf(part) + "; convert it with json()");
      }
    }
    return escaper.concatenate(parts);
  }

  private JsonNode arithmetic(Operator operator, JsonNode left, JsonNode right) {
    if (left.isNumber() && right.isNumber()) {
      return Numbers.apply(operator, left.decimalValue(), right.decimalValue(), budget);
    }
    if (operator == Operator.PLUS && left instanceof ArrayNode a && right instanceof ArrayNode b) {
      budget.items((long) a.size() + b.size());
      return Json.array().addAll(a).addAll(b);
    }
    JsonNode wrong = left.isNumber() ? right : left;
    String wanted = operator == Operator.PLUS ? "two numbers, two lists or a string" : "numbers";
    throw ExpressionException.error(
        operator.symbol
            + " needs "
            + wanted
            + ", but got "
            + Json.typeOf(wrong)
            + (wrong.isTextual() ? "; convert it with number()" : ""));
  }

  private boolean truth(Syntax syntax, String place) {
    JsonNode value = evaluate(syntax, IfMissing.NULL);
    if (!value.isBoolean() && !value.isNull()) {
      throw ExpressionException.error(
          place
              + " must be true, false or null, not "
              + Json.typeOf(value)
              + "; compare it with something, or use ?? for a default");
    }
    return value.booleanValue();
  }

  private JsonNode notNull(Syntax syntax) {
    JsonNode value = evaluate(syntax, IfMissing.FAIL);
    if (value.isNull()) {
      throw ExpressionException.nullValue(
          syntax instanceof Syntax.Path path ? Expression.shown(path.source()) : "a value");
    }
    return value;
  }
}
