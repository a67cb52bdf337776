package dev.fermata.expression;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A function of the language. {@code usage} is its signature as errors show it. */
record Builtin(String usage, int least, int most, Function<Arguments, JsonNode> body) {
  private static final Map<String, Builtin> BY_NAME =
      Stream.of(
              new Builtin("len(x)", 1, 1, TextFunctions::len),
              new Builtin("contains(x, part)", 2, 2, TextFunctions::contains),
              new Builtin("startsWith(text, prefix)", 2, 2, TextFunctions::startsWith),
              new Builtin("endsWith(text, suffix)", 2, 2, TextFunctions::endsWith),
              new Builtin("lower(text)", 1, 1, TextFunctions::lower),
              new Builtin("upper(text)", 1, 1, TextFunctions::upper),
              new Builtin("trim(text)", 1, 1, TextFunctions::trim),
              new Builtin("join(list, separator)", 2, 2, TextFunctions::join),
              new Builtin("split(text, separator)", 2, 2, TextFunctions::split),
              new Builtin("range(n)", 1, 1, TextFunctions::range),
              new Builtin("query(value, jmesPath)", 2, 2, Query::search),
              new Builtin("number(x)", 1, 1, Conversions::number),
              new Builtin("string(x)", 1, 1, Conversions::string),
              new Builtin("json(x)", 1, 1, Conversions::json),
              new Builtin("parseJson(text)", 1, 1, Conversions::parseJson),
              new Builtin("urlEncode(text)", 1, 1, Conversions::urlEncode),
              new Builtin("raw(x)", 1, 1, Conversions::raw),
              new Builtin("now()", 0, 0, TimeFunctions::now),
              new Builtin("addTime(time, duration, zone?)", 2, 3, TimeFunctions::addTime),
              new Builtin("atTime(time, localTime, zone)", 3, 3, TimeFunctions::atTime),
              new Builtin("formatTime(time, pattern, zone?)", 2, 3, TimeFunctions::formatTime))
          .collect(Collectors.toUnmodifiableMap(Builtin::name, function -> function));

  static @Nullable Builtin named(String name) {
    return BY_NAME.get(name);
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  String name() {
    return usage.substring(0, usage.indexOf('('));
  }

  boolean takes(int count) {
    return count >= least && count <= most;
  }

  JsonNode call(Arguments arguments) {
    return body.apply(arguments);
  }
}
