import { expect, test } from "vitest";
import type { Catalogue } from "../../api/stepTypes";
import { moveItem, removeValue, setValue } from "../text/edits";
import { Draft, unsaved } from "./Draft";

const CATALOGUE: Catalogue = { items: [], stepFields: [], workflowFields: [], triggerTypes: [] };
const TEXT = `name: a
steps:
  - name: one
    reason: &why 'first' # why
    type: suspend
  - name: two
    reason: *why
`;

function open(text = TEXT): Draft {
  return new Draft(CATALOGUE, unsaved(text), true);
}

test("a field that is emptied and typed anew keeps its place, and is undone at once", () => {
  const text = TEXT.replace("*why", "second");
  const draft = open(text);
  const path = ["steps", 0, "reason"];
  draft.edit((text) => removeValue(text, path), "reason");
  for (const typed of ["n", "no", "now"])
    draft.edit((text) => setValue(text, path, typed), "reason");
  expect(draft.state().source.text).toBe(text.replace("first", "now"));

  draft.undo();
  expect(draft.state()).toMatchObject({ dirty: false, canUndo: false, canRedo: true });
});

test("a moved step stays selected, also when the move is undone", () => {
  const draft = open(TEXT.replace("*why", "second"));
  draft.select(draft.state().steps[0]);
  draft.edit((text) => moveItem(text, ["steps", 0], ["steps"], 2));
  expect(draft.state().selected).toBe("/steps/1");

  draft.undo();
  expect(draft.state().selected).toBe("/steps/0");
});

test("an edit that would break the text is refused with the reason", () => {
  const draft = open();
  draft.edit((text) => removeValue(text, ["steps", 0]));
  expect(draft.state().source.text).toBe(TEXT);
  expect(draft.state().refusal).toContain("*why has no anchor");
});

test("broken text leaves the last good steps", () => {
  const draft = open();
  draft.load("steps: [");
  expect(draft.state().source.fault).toBeDefined();
  expect(draft.state().steps.map(({ name }) => name)).toEqual(["one", "two"]);
});
