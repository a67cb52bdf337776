import type { DefinitionProblem } from "../../api/types";
import type { StepNode } from "../../graph/outline";
import { beginsLine, column, lineEnd, lineStart } from "./lines";
import { fromPointer } from "./paths";
import { type Entry, type Source, trail } from "./source";

export interface Span {
  from: number;
  to: number;
}

export function entryOf({ root }: Source, step: StepNode): Entry | undefined {
  return root && trail(root, step.path)[step.path.length - 1];
}

function holds(text: string, { from, part }: Entry, at: number): boolean {
  if (!beginsLine(text, from)) return at >= from && at <= part.to;
  const end = lineEnd(text, part.to);
  if (at <= end) return at >= lineStart(text, from);
  // A line that has just been opened under a step is about to hold one of its keys.
  return column(text, at) > column(text, from) && text.slice(end, lineEnd(text, at)).trim() === "";
}

/** The innermost step that is written at an offset. `steps` are depth first. */
export function stepAt(source: Source, steps: StepNode[], at: number): StepNode | undefined {
  return steps.findLast((step) => {
    const entry = entryOf(source, step);
    return entry && holds(source.text, entry, at);
  });
}

function spanOfLine(text: string, line: number): Span {
  let start = 0;
  for (let count = 1; count < line && text.includes("\n", start); count++) {
    start = lineEnd(text, start) + 1;
  }
  const to = lineEnd(text, start);
  return { from: to - text.slice(start, to).trimStart().length, to };
}

/** At most a line: that of the value, or of whatever lacks it. */
export function spanOfProblem({ text, root }: Source, { pointer, line }: DefinitionProblem): Span {
  const entry = root && trail(root, fromPointer(pointer)).at(-1);
  if (!entry) return spanOfLine(text, line ?? 1);
  const from = typeof entry.key === "number" ? entry.part.from : entry.from;
  return { from, to: Math.min(entry.part.to, lineEnd(text, from)) };
}
