import { expect, test } from "vitest";
import { parse } from "yaml";
import { suggest } from "./suggest";

test("the input has each path that is read, with a value of the likely type", () => {
  const definition = parse(`
    description: Reads trigger.nothing
    key: trigger.id
    steps:
      - { if: trigger.gift && trigger.total >= 100, duration: "{{ trigger.pause ?? '2m' }}" }
      - items: "{{ trigger.tags }}"
        url: '{{ trigger.ship-to }}/{{ trigger.ship-to["post code"] }}/{{ trigger.lines[1].sku }}'
        body: "{{ vars.trigger.other }} {{ trigger }} {{ trigger.id == 'all' }} {{ trigger.total }}"`);
  expect(suggest(definition, "trigger")).toEqual({
    id: "",
    gift: false,
    total: 0,
    pause: null,
    tags: [],
    "ship-to": { "post code": "" },
    lines: [{ sku: "" }],
  });
});

test("a step's output has what later steps read of it", () => {
  const output = "{{ steps.ask.output.body.state == 'ready' }} {{ steps.other.output.body.size }}";
  expect(suggest({ output }, "steps", "ask", "output")).toEqual({ body: { state: "ready" } });
});

test("a key that every object has is a key like any other", () => {
  const shape = suggest({ output: "{{ trigger.__proto__.a + trigger.constructor }}" }, "trigger");
  expect(JSON.stringify(shape)).toBe('{"__proto__":{"a":""},"constructor":""}');
});
