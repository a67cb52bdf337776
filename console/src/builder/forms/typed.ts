import type { Json } from "../../api/json";
import type { Shape } from "../../api/stepTypes";
import { readNumber } from "../text/source";
import { isCollection, writeInline } from "../text/write";

const WORDS = new Map<string, Json>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

function literal(typed: string): Json | undefined {
  return WORDS.has(typed) ? WORDS.get(typed) : readNumber(typed);
}

/** What typing means. Where any value may go, `5` is a number, and `"5"` is that text. */
export function readTyped(typed: string, { kind }: Shape): Json {
  if (kind === "whole" || kind === "decimal" || kind === "duration")
    return readNumber(typed) ?? typed;
  if (kind !== "any") return typed;
  const unquoted = /^"(.*)"$/.exec(typed)?.[1];
  if (unquoted !== undefined && literal(unquoted) !== undefined) return unquoted;
  const value = literal(typed);
  return value === undefined ? typed : value;
}

export function showTyped(value: Json | undefined, { kind }: Shape): string {
  if (value === undefined || (value === null && kind !== "any")) return "";
  if (isCollection(value)) return writeInline(value, "json");
  const misleads = kind === "any" && typeof value === "string" && literal(value) !== undefined;
  return misleads ? `"${value}"` : String(value);
}
