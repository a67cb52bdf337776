import { isObject, type Json, type JsonObject } from "../../api/json";
import type { StepType } from "../../api/stepTypes";
import type { Path } from "../../graph/outline";
import { rootOf, setValue } from "./edits";
import { valueAt } from "./paths";
import { entriesOf } from "./write";

/** The keys whose expressions need no braces. */
const CONDITIONS = new Set(["if", "condition", "while", "until", "accept"]);
const REFERENCE =
  /(?<![\w$.-])steps(?:\.([\p{L}\p{N}_$]+(?:-[\p{L}\p{N}_$]+)*)|\[(["'])(.*?)\2\])/gu;
const BARE_NAME = /^[A-Za-z_$][\w$]*(-[\w$]+)*$/;

export function freeName(stem: string, taken: string[]): string {
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}-${count}`;
  return name;
}

/** A step with the blocks that it needs. Its other keys are left for the form to ask for. */
export function newStep(type: StepType, taken: string[]): JsonObject {
  const step: JsonObject = {
    name: freeName(type.name.replace(/[._]/g, "-"), taken),
    type: type.name,
  };
  for (const { name, required, shape } of type.fields) {
    if (required && shape.kind === "block") step[name] = [];
    if (required && shape.kind === "namedBlocks") step[name] = { first: [], second: [] };
  }
  return step;
}

function renamed(value: Json, key: string | number, from: string, to: string): Json {
  if (Array.isArray(value)) {
    return value.map((item, at) =>
      key === "after" && item === from ? to : renamed(item, at, from, to),
    );
  }
  if (isObject(value)) {
    return Object.fromEntries(
      entriesOf(value).map(([at, each]) => [at, renamed(each, at, from, to)]),
    );
  }
  if (typeof value !== "string") return value;
  const reference = BARE_NAME.test(to) ? `steps.${to}` : `steps[${JSON.stringify(to)}]`;
  const rewrite = (expression: string) =>
    expression.replace(REFERENCE, (found, bare?: string, _quote?: string, quoted?: string) =>
      (bare ?? quoted) === from ? reference : found,
    );
  return CONDITIONS.has(String(key)) ? rewrite(value) : value.replace(/\{\{.*?\}\}/gs, rewrite);
}

/** Renames a step, and with it each `after` and expression that names it. */
export function renameStep(text: string, step: Path, name: string): string {
  const old = valueAt(rootOf(text).value, [...step, "name"]);
  const named = setValue(text, [...step, "name"], name);
  if (typeof old !== "string" || old === name) return named;
  return setValue(named, [], renamed(rootOf(named).value, "", old, name));
}
