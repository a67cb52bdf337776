package dev.fermata.expression;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.burt.jmespath.Adapter;
import io.burt.jmespath.function.BaseFunction;
import io.burt.jmespath.function.FunctionArgument;
import io.burt.jmespath.function.FunctionRegistry;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Our own body for a JMESPath function that the library computes with doubles, or with work that
 * {@link Query} could not charge for. The library still checks the arguments' types.
 */
final class QueryFunction extends BaseFunction {
  private final BiFunction<List<JsonNode>, Budget, JsonNode> body;

  private QueryFunction(String name, BiFunction<List<JsonNode>, Budget, JsonNode> body) {
    super(name, FunctionRegistry.defaultRegistry().getFunction(name).argumentConstraints());
    this.body = body;
  }

  static FunctionRegistry registry() {
    return FunctionRegistry.defaultRegistry()
        .extend(
            new QueryFunction("sum", (in, budget) -> sum(in.get(0), budget)),
            new QueryFunction("avg", (in, budget) -> average(in.get(0), budget)),
            onNumber("abs", BigDecimal::abs),
            onNumber("ceil", number -> number.setScale(0, RoundingMode.CEILING)),
            onNumber("floor", number -> number.setScale(0, RoundingMode.FLOOR)),
            new QueryFunction("to_number", (in, budget) -> toNumber(in.get(0), budget)),
            new QueryFunction("contains", (in, budget) -> contains(in.get(0), in.get(1), budget)),
            new QueryFunction(
                "join",
                (in, budget) -> TextFunctions.joined(in.get(1), in.get(0).textValue(), budget)));
  }

  @Override
  @SuppressWarnings("unchecked") // Only Query has this registry, so T is JsonNode.
  protected <T> T callFunction(Adapter<T> runtime, List<FunctionArgument<T>> arguments) {
    List<JsonNode> values = arguments.stream().map(each -> (JsonNode) each.value()).toList();
    return (T) body.apply(values, ((Query) runtime).budget());
  }

  private static QueryFunction onNumber(String name, UnaryOperator<BigDecimal> operation) {
    return new QueryFunction(
        name,
        (in, budget) -> {
          BigDecimal number = Numbers.withinBudget(in.get(0).decimalValue());
          budget.digits(number.precision() + Math.abs((long) number.scale()));
          return Numbers.result(operation.apply(number));
        });
  }

  private static JsonNode sum(JsonNode list, Budget budget) {
    JsonNode sum = IntNode.valueOf(0);
    for (JsonNode item : list) {
      sum = Numbers.apply(Operator.PLUS, sum.decimalValue(), item.decimalValue(), budget);
    }
    return sum;
  }

  private static JsonNode average(JsonNode list, Budget budget) {
    if (list.isEmpty()) {
      return NullNode.getInstance();
    }
    BigDecimal count = BigDecimal.valueOf(list.size());
    return Numbers.apply(Operator.DIVIDE, sum(list, budget).decimalValue(), count, budget);
  }

  private static JsonNode toNumber(JsonNode value, Budget budget) {
    if (value.isNumber()) {
      return value;
    }
    BigDecimal number = value.isTextual() ? Numbers.parse(value.textValue()) : null;
    if (number == null) {
      return NullNode.getInstance();
    }
    budget.digits(number.precision() + Math.min(1_000, Math.abs((long) number.scale())));
    return Numbers.asWritten(number);
  }

  private static JsonNode contains(JsonNode whole, JsonNode part, Budget budget) {
    if (whole.isArray()) {
      return BooleanNode.valueOf(TextFunctions.hasItem(whole, part, budget));
    }
    budget.scan(whole.textValue());
    return BooleanNode.valueOf(
        part.isTextual()
            && TextFunctions.indexOf(whole.textValue(), part.textValue(), 0, budget) >= 0);
  }
}
