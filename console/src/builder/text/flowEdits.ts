import type { Json } from "../../api/json";
import { beginsLine, dedent, hang, margin, splice } from "./lines";
import { type Entry, isJson, type Part, type Style } from "./source";
import { INDENT, isCollection, writeInline, writeScalar, writeSpread } from "./write";

export function flowDialect(text: string): "json" | "flow" {
  return isJson(text) ? "json" : "flow";
}

/** JSON that has an entry to a line gets more of the same, and all else stays on one line. */
export function writeFlow(text: string, beside: Entry, value: Json, style?: Style): string[] {
  const dialect = flowDialect(text);
  if (!isCollection(value)) return [writeScalar(value, dialect, style)];
  if (dialect === "flow" || !beginsLine(text, beside.from)) return [writeInline(value, dialect)];
  return writeSpread(value, /\n([ \t]+)/.exec(text)?.[1] ?? INDENT);
}

/** What lies between two offsets, moved to the left edge. */
export function flowLines(text: string, from: number, to: number): string[] {
  return dedent(text.slice(from, to).split("\n"), margin(text, from).length);
}

export function replaceInFlow(text: string, entry: Entry, value: Json): string {
  const { from, to, style } = entry.part;
  const lines = hang(writeFlow(text, entry, value, style), margin(text, entry.from));
  const start = from < to && !text.slice(entry.head, from).includes("!") ? from : entry.head;
  const gap = start === entry.head && start > entry.from && (from === to || !isJson(text));
  return splice(text, start, to, (gap ? " " : "") + lines.join("\n"));
}

/** The parent must have an entry already. */
export function insertInFlow(text: string, parent: Part, index: number, lines: string[]): string {
  const next = parent.entries[index];
  const beside = next ?? parent.entries.at(-1);
  if (!beside) return text;
  const pad = margin(text, beside.from);
  const comma = beginsLine(text, beside.from) ? `,\n${pad}` : ", ";
  const written = hang(lines, pad).join("\n");
  return next
    ? splice(text, next.from, next.from, written + comma)
    : splice(text, beside.part.to, beside.part.to, comma + written);
}

/** The parent must have another entry. Comments between the entries stay. */
export function removeFromFlow(text: string, parent: Part, entry: Entry): string {
  const previous = parent.entries[parent.entries.indexOf(entry) - 1];
  const isLast = entry === parent.entries.at(-1);
  if (isLast && previous && !text.slice(previous.part.to, entry.from).includes("#")) {
    return splice(text, previous.part.to, entry.part.to);
  }
  const after = text.slice(entry.part.to).replace(/^((?:\s|#.*\n)*),/, "$1");
  return text.slice(0, entry.from) + (isLast ? after : after.replace(/^\s+(?![\s#])/, ""));
}
