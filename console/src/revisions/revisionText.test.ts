import { expect, test } from "vitest";
import { ExactNumber } from "../api/json";
import { revisionText } from "./revisionText";

test("the saved text is kept, with its comments", () => {
  expect(revisionText({ definition: { name: "a" }, source: "name: a # why" })).toBe(
    "name: a # why",
  );
});

test("without it the definition becomes YAML, and a long number keeps its digits", () => {
  const definition = { name: "a", output: [new ExactNumber("9007199254740993"), 1.5] };
  expect(revisionText({ definition, source: null })).toBe(
    "name: a\noutput:\n  - 9007199254740993\n  - 1.5\n",
  );
});
