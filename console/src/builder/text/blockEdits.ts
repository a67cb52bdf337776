import type { Json } from "../../api/json";
import { beginsLine, column, dedent, hang, indent, lineEnd, lineStart, splice } from "./lines";
import type { Entry, Part } from "./source";
import { isCollection, writeBlockValue, writeInline, writeScalar } from "./write";

/** Where an entry begins, with the comments directly above it. */
function startOf(text: string, parent: Part, entry: Entry): number {
  if (!beginsLine(text, entry.from)) return entry.from;
  const previous = parent.entries[parent.entries.indexOf(entry) - 1];
  const floor = previous ? endOf(text, previous) : 0;
  const comment = `${" ".repeat(column(text, entry.from))}#`;
  let start = lineStart(text, entry.from);
  while (start > 0) {
    const above = lineStart(text, start - 1);
    if (above < floor || !text.startsWith(comment, above)) break;
    start = above;
  }
  return start;
}

/** Where an entry's last line ends, with the comments that are indented under it. */
function endOf(text: string, entry: Entry): number {
  const deeper = new RegExp(`(?:(?:\\n *)*?\\n {${column(text, entry.from) + 1},}#.*)*`, "y");
  deeper.lastIndex = lineEnd(text, entry.part.to);
  deeper.test(text);
  return deeper.lastIndex;
}

/** An entry's lines with its comments, moved to the left edge. */
export function blockLines(text: string, parent: Part, entry: Entry): string[] {
  const lines = text.slice(startOf(text, parent, entry), endOf(text, entry)).split("\n");
  return dedent(lines, column(text, entry.from));
}

/** The comments before and after an entry's value, with the space before them. */
function remarkOf(text: string, { head, part }: Entry): string {
  const isText = part.style === "literal" || part.style === "folded";
  const before = text.slice(head, isText ? lineEnd(text, part.from) : part.from);
  const above = part.style === "block" ? before.replace(/\n.*/s, "") : before;
  const after = part.style === "block" ? "" : text.slice(part.to, lineEnd(text, part.to));
  return (above.match(/ +#.*/g)?.join("") ?? "") + after.trimEnd();
}

/** Puts lines such as those of `writeBlockValue` in the place of an entry's value. */
export function replaceLines(text: string, entry: Entry, lines: string[]): string {
  const [first, ...rest] = lines;
  const spaces = /^ +(?=[^\s#!])/.exec(text.slice(entry.head, entry.part.to))?.[0];
  const gap = (rest.length === 0 && spaces) || " ";
  const own = (first ? gap + first : "") + remarkOf(text, entry);
  const written = hang([own, ...rest], " ".repeat(column(text, entry.from))).join("\n");
  return splice(text, entry.head, lineEnd(text, entry.part.to), written);
}

export function replaceInBlock(text: string, entry: Entry, value: Json): string {
  const { style, to } = entry.part;
  const lines = writeBlockValue(
    value,
    text[entry.head - 1] === "-" && entry.head === entry.from + 1,
    style,
  );
  // A block of text would take in the comments that are indented under it.
  if (lines.length > 1 && endOf(text, entry) > lineEnd(text, to)) {
    const line = isCollection(value) ? writeInline(value, "flow") : writeScalar(value, "block");
    return replaceLines(text, entry, [line]);
  }
  return replaceLines(text, entry, lines);
}

function isSpaced(text: string, list: Part): boolean {
  const [first, second] = list.entries;
  if (!Array.isArray(list.value) || !first || !second) return false;
  return text.startsWith("\n\n", endOf(text, first));
}

export function insertInBlock(text: string, parent: Part, index: number, lines: string[]): string {
  const pad = " ".repeat(column(text, parent.entries[0]?.from ?? parent.from));
  const gap = isSpaced(text, parent) ? "\n\n" : "\n";
  const previous = parent.entries[index - 1];
  if (previous) {
    const end = endOf(text, previous);
    return splice(text, end, end, gap + indent(lines, pad).join("\n"));
  }
  const [first] = parent.entries as [Entry];
  const start = startOf(text, parent, first);
  return beginsLine(text, first.from)
    ? splice(text, start, start, indent(lines, pad).join("\n") + gap)
    : splice(text, start, start, hang(lines, pad).join("\n") + gap + pad);
}

/** The parent must have another entry. An item takes the comments above it along; a key does not. */
export function removeFromBlock(text: string, parent: Part, entry: Entry): string {
  const end = endOf(text, entry);
  const after = text.slice(end);
  if (!beginsLine(text, entry.from)) return text.slice(0, entry.from) + after.trimStart();
  const start =
    typeof entry.key === "number" ? startOf(text, parent, entry) : lineStart(text, entry.from);
  const before = text.slice(0, start);
  if (entry === parent.entries[0]) return before + after.replace(/^\n+/, "");
  const keepsGap = entry !== parent.entries.at(-1) && !after.startsWith("\n\n");
  return (keepsGap ? before.slice(0, -1) : before.replace(/\n+$/, "")) + after;
}
