import { expect, test } from "vitest";
import { parse } from "yaml";
import { catalogue } from "../graph/testCatalogue";
import { choicesFor } from "./choices";
import { NO_SCENARIO, requestOf, withSignal } from "./scenario";

const definition = parse(`
  cancelOn: [{ event: order.void, match: { order.id: "{{ trigger.id }}", final: true } }]
  steps:
    - { name: review, type: approval }
    - { name: ask, type: http.get }
    - { name: note, type: set, vars: { size: "{{ steps.ask.output.body.size * 2 }}" } }`);

test("what a definition offers can be sent as it is", () => {
  const { outputs, signals } = choicesFor(definition, catalogue);
  const scenario = signals.reduce(withSignal, { ...NO_SCENARIO, outputs });
  expect(requestOf("the text", " ", scenario)).toEqual({
    definition: "the text",
    outputs: { ask: { status: 200, body: { size: 0 } } },
    signals: [
      { step: "review", after: "1h", payload: { decision: "approve" } },
      { event: "order.void", after: "1h", payload: { order: { id: "example" }, final: true } },
    ],
  });
});

test("there is no request while some JSON is broken", () => {
  expect(requestOf("", "{", NO_SCENARIO)).toBeNull();
  expect(requestOf("", "{}", { ...NO_SCENARIO, outputs: [{ step: "ask", text: "{" }] })).toBeNull();
});
