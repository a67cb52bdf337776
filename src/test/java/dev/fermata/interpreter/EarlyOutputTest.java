package dev.fermata.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarlyOutputTest {
  private static final String STOPS =
      """
      steps:
        - {name: first, type: set, vars: {a: {b: 1}}}
        - {name: end, type: stop}
        - {name: later, type: set, vars: {late: 1}, global: {shared: 1}}
      """;
  private static final String FAILS =
      """
      steps:
        - {name: first, type: set, vars: {a: {b: 1}}}
        - {name: end, type: fail}
        - {name: later, type: set, vars: {late: 1}, global: {shared: 1}}
      onError: [{name: handle, type: set, vars: {a: {b: 1}}}]
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'{{vars.late}}'",
        "'{{global.shared}}'",
        "'{{steps.later.output.vars}}'",
        "'{{steps.end.output.id}}'",
        "['{{vars.other ?? 1}}', '{{vars.late}}', 2]"
      })
  void whatTheEarlyEndKeptAwayGivesTheLastOutput(String output) {
    assertThat(play(STOPS, output).output()).isEqualTo("{'vars':{'a':{'b':1}}}");
    assertThat(play(FAILS, output).output()).isEqualTo("{'vars':{'a':{'b':1}}}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'{{vars.typo}}'",
        "'{{vars.a.typo}}'",
        "'{{global.typo}}'",
        "'{{trigger.typo}}'",
        "'{{steps.first.output.typo}}'",
        "'{{steps.end.error.typo}}'",
        "['{{vars.late}}', '{{vars.typo}}']"
      })
  void anyOtherMissingValueFailsTheExecution(String output) {
    assertThat(play(STOPS, output).error("message")).contains("typo is missing");
    assertThat(play(FAILS, output).error("message")).contains("typo is missing");
  }

  private static Played play(String workflow, String output) {
    return new Sandbox().start(workflow + "output: " + output);
  }
}
