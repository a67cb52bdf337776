import { Chunk } from "@codemirror/merge";
import { Text } from "@codemirror/state";
import { splice } from "./lines";

interface Change {
  from: number;
  to: number;
  insert: string;
}

function changes(before: string, after: string): Change[] {
  const chunks = Chunk.build(Text.of(before.split("\n")), Text.of(after.split("\n")));
  return chunks.map(({ fromA, toA, fromB, toB }) => ({
    from: fromA,
    to: toA,
    insert: `${after}\n`.slice(fromB, toB),
  }));
}

/** Two people's changes to one text, together; undefined if they touch the same or adjacent lines. */
export function merge(base: string, mine: string, theirs: string): string | undefined {
  const all = [...changes(base, mine), ...changes(base, theirs)].sort((a, b) => b.from - a.from);
  let merged = `${base}\n`;
  let below: Change | undefined;
  for (const change of all) {
    if (below?.from === change.from && below.to === change.to && below.insert === change.insert)
      continue;
    if (below && change.to >= below.from) return undefined;
    merged = splice(merged, change.from, change.to, change.insert);
    below = change;
  }
  return merged.slice(0, -1);
}
