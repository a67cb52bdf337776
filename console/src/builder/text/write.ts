import { parseDocument } from "yaml";
import { isObject, type Json, type JsonObject } from "../../api/json";
import { hang, indent } from "./lines";
import type { Style } from "./source";

export type Dialect = "json" | "flow" | "block";
export type Scalar = Exclude<Json, Json[] | JsonObject>;

export const INDENT = "  ";
const FOLD = /\S.{0,90}\S(?= \S|$)|\S.*?(?<=\S)(?= \S|$)/g;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u;

export function isCollection(value: Json | undefined): value is Json[] | JsonObject {
  return Array.isArray(value) || isObject(value);
}

export function entriesOf(value: Json | undefined): [string | number, Json][] {
  if (Array.isArray(value)) return [...value.entries()];
  return isObject(value) ? Object.entries(value).map(([key, each]) => [key, each ?? null]) : [];
}

/** Stricter than YAML, as its parsers disagree about the rest. */
function mayBePlain(text: string, dialect: Dialect): boolean {
  return (
    /^[\p{L}\p{N}_/(]/u.test(text) &&
    !/: | #|[\s:]$/.test(text) &&
    !(dialect === "flow" && /[,[\]{}:?]/.test(text)) &&
    parseDocument(text).toJS() === text
  );
}

/** Text keeps the quotes of `style` if they can hold it. */
export function writeScalar(value: Scalar, dialect: Dialect, style?: Style): string {
  if (typeof value !== "string") return String(value);
  if (dialect !== "json" && style !== "double" && !UNPRINTABLE.test(value)) {
    if (style !== "single" && mayBePlain(value, dialect)) return value;
    if (style === "single" || (value.includes('"') && !value.includes("'"))) {
      return `'${value.replaceAll("'", "''")}'`;
    }
  }
  return JSON.stringify(value).replace(
    new RegExp(UNPRINTABLE, "gu"),
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function writeKey(key: string | number, dialect: Dialect): string {
  return typeof key === "number" ? "" : `${writeScalar(key, dialect)}: `;
}

export function writeInline(value: Json, dialect: "json" | "flow"): string {
  if (!isCollection(value)) return writeScalar(value, dialect);
  const inside = entriesOf(value)
    .map(([key, each]) => writeKey(key, dialect) + writeInline(each, dialect))
    .join(", ");
  if (Array.isArray(value)) return `[${inside}]`;
  return inside === "" ? "{}" : `{ ${inside} }`;
}

/** JSON with an entry to a line. */
export function writeSpread(value: Json, unit: string): string[] {
  const entries = entriesOf(value);
  if (entries.length === 0) return [writeInline(value, "json")];
  const inside = entries
    .map(([key, each]) => writeKey(key, "json") + writeSpread(each, unit).join("\n"))
    .join(",\n");
  const lines = indent(inside.split("\n"), unit);
  return Array.isArray(value) ? ["[", ...lines, "]"] : ["{", ...lines, "}"];
}

function writeBlockText(text: string, style?: Style): string[] | undefined {
  const body = text.replace(/\n$/, "");
  const lines = body.split("\n");
  const fits = /^\S/.test(body) && /\S$/.test(body) && !/^ +$/m.test(body);
  if (!fits || lines.some((line) => UNPRINTABLE.test(line))) return undefined;
  const chomp = body === text ? "-" : "";
  if (style === "folded" && lines.length === 1 && !/[^\S ]/.test(body)) {
    return [`>${chomp}`, ...indent(body.match(FOLD) ?? [], INDENT)];
  }
  const wanted = style === "literal" || (lines.length > 1 && style !== "double");
  return wanted ? [`|${chomp}`, ...indent(lines, INDENT)] : undefined;
}

/** The first line follows a colon, or a dash if `compact`; the others are relative to that entry. */
export function writeBlockValue(value: Json, compact: boolean, style?: Style): string[] {
  if (!isCollection(value)) {
    const lines = typeof value === "string" ? writeBlockText(value, style) : undefined;
    return lines ?? [writeScalar(value, "block", style)];
  }
  const entries = entriesOf(value);
  if (entries.length === 0 || (Array.isArray(value) && !value.some(isCollection))) {
    return [writeInline(value, "flow")];
  }
  const lines = entries.flatMap(([key, each]) => writeBlockEntry(key, each));
  return compact ? hang(lines, INDENT) : ["", ...indent(lines, INDENT)];
}

export function writeBlockEntry(key: string | number, value: Json): string[] {
  const [first, ...rest] = writeBlockValue(value, typeof key === "number");
  const lead = typeof key === "number" ? "- " : writeKey(key, "block");
  return [first ? lead + first : lead.trimEnd(), ...rest];
}
