import { expect, test } from "vitest";
import { gist, triggerLines } from "./gist";

test.each([
  [{ type: "delay", duration: 15, unit: "minutes" }, "15 minutes"],
  [{ type: "task", handler: "delay", config: { duration: "3d" } }, "3d"],
  [
    { type: "http", url: "https://a.example/{{ trigger.id }}", body: {} },
    "POST a.example/{trigger.id}",
  ],
  [{ type: "http.get" }, ""],
  [{ type: "if-else", condition: "{{ trigger.total\n > 5 }}" }, "trigger.total > 5"],
  [{ type: "wait_for_callback", token: "{{ steps.ask.output.token }}" }, "a call to ask"],
  [{ type: "switch", value: "{{ steps.ask.output.body.plan }}" }, "ask.body.plan"],
  [{ type: "wait", durationMs: 86_400_000 }, "1 d"],
  [{ type: "acme.sign", description: "Gets a signature" }, "Gets a signature"],
])("the gist of %j is %j", (step, expected) => {
  expect(gist(step)).toBe(expected);
});

test("many triggers take four lines", () => {
  const triggers = Array.from({ length: 9 }, (_, n) => ({ type: "event", event: `e${n}` }));
  expect(triggerLines({ triggers }).map(({ text }) => text)).toEqual([
    "On e0",
    "On e1",
    "On e2",
    "and 6 more",
  ]);
});
