import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import type { Json } from "../../api/json";
import { type Path, pointerOf } from "../../graph/outline";
import { insertItem, moveItem, removeValue, renameKey, setValue } from "./edits";
import { isWithin, valueAt } from "./paths";
import { entriesOf } from "./write";

const EXAMPLES = new URL("../../../../examples/", import.meta.url);
const SEEDS = Number(process.env.SEEDS ?? 4);
const EDITS = 25;

const AWKWARD = `---
name: awkward # remark 1
description: |
  Two
  lines
empty:
steps:
# remark 2
- name: first
  note:   # remark 3
    under the key
  text: >- # remark 4
    folded
    text
-   { name: flow, list: [1, [2, 3], {}], "quoted key": 'single' }
-
  name: below
  pairs: [a: 1]
  tagged: !!str 5
  nested:
    - - a
      - b
    -
    - [
        one,
        two,
      ]
# remark 5
last: "no line break"`;

const TEXTS = [
  ...[
    "",
    " ",
    "plain",
    "two words",
    "true",
    "null",
    "~",
    "12",
    "1e3",
    "0x1F",
    "09:00",
    "- a",
    "a: b",
  ],
  ...[
    "a #b",
    "#",
    "{{ x }}",
    '{{ x === "y" }}',
    "it's",
    "!not",
    "*star",
    "[a",
    "a, b",
    "ends:",
    "---",
  ],
  ...[
    "one\ntwo",
    "one\n",
    "one\n\n  two\n",
    " one\ntwo",
    "a\n\n",
    "tab\t",
    "\u0000\u0085",
    "Köln 🎼",
    "\\",
  ],
];

type Holder = Record<string | number, Json>;

/** Mulberry32 */
function generator(seed: number) {
  let state = seed;
  function below(bound: number): number {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) % bound;
  }
  const pick = <T>(options: T[]): T => options[below(options.length)];
  function value(depth = 0): Json {
    const kind = below(depth < 2 ? 6 : 4);
    if (kind < 3) return pick(TEXTS);
    if (kind === 3) return pick([0, -7, 1.5, true, false, null]);
    const items = Array.from({ length: below(3) }, () => value(depth + 1));
    return kind === 4 ? items : Object.fromEntries(items.map((item) => [pick(TEXTS), item]));
  }
  return { below, pick, value };
}

function pathsIn(value: Json, path: Path = []): Path[] {
  return entriesOf(value).flatMap(([key, each]) => [
    [...path, key],
    ...pathsIn(each, [...path, key]),
  ]);
}

/** Makes one edit to the text, and the same to the plain value that it should then hold. */
function edit(text: string, model: Json, random: ReturnType<typeof generator>) {
  const paths = pathsIn(model);
  const path = random.pick(paths);
  const key = path.at(-1)!;
  const holder = valueAt(model, path.slice(0, -1)) as Holder;
  const value = random.value();
  const name = random.pick(TEXTS);
  const kind = random.below(4);
  if (kind === 0 && path.length > 1) {
    if (Array.isArray(holder)) holder.splice(Number(key), 1);
    else delete holder[key];
    return { text: removeValue(text, path), drops: true };
  }
  if (kind === 1 && Array.isArray(holder)) {
    const index = random.below(holder.length + 1);
    holder.splice(index, 0, value);
    return { text: insertItem(text, path.slice(0, -1), index, value) };
  }
  if (kind === 2 && Array.isArray(holder)) {
    const list = random.pick(
      paths.filter(
        (each) =>
          Array.isArray(valueAt(model, each)) && !isWithin(pointerOf(each), pointerOf(path)),
      ),
    );
    const target = valueAt(model, list) as Json[];
    const index = random.below(target.length + 1);
    const [item] = holder.splice(Number(key), 1);
    target.splice(target === holder && index > Number(key) ? index - 1 : index, 0, item);
    const moved = moveItem(text, path, list, index);
    expect(valueAt(model, moved.path)).toBe(item);
    // A list inside braces cannot hold comments.
    return { text: moved.text, drops: target !== holder };
  }
  if (kind < 3 && !Array.isArray(holder) && !(name in holder)) {
    holder[name] = kind === 1 ? value : holder[key];
    if (kind === 1) return { text: setValue(text, path.with(-1, name), value) };
    delete holder[key];
    return { text: renameKey(text, path, name) };
  }
  const drops = entriesOf(holder[key]).length > 0;
  holder[key] = value;
  return { text: setValue(text, path, value), drops };
}

const examples = readdirSync(EXAMPLES)
  .filter((file) => file.endsWith(".yaml"))
  .map((file) => [file, readFileSync(new URL(file, EXAMPLES), "utf8")]);

test.each([
  ...examples,
  ["awkward YAML", AWKWARD],
  ["spread JSON", JSON.stringify(parse(AWKWARD), null, 2)],
  ["compact JSON", JSON.stringify(parse(AWKWARD))],
])(
  "random edits of %s mean what they should, and keep its comments",
  { timeout: 600_000 },
  (title, original) => {
    const read = title.endsWith("JSON") ? JSON.parse : parse;
    const comments = (text: string) => (text.match(/# \w.*/g) ?? []).sort();
    for (let seed = 1; seed <= SEEDS; seed++) {
      const random = generator(seed);
      const model = read(original);
      let text = original;
      for (let count = 1; count <= EDITS; count++) {
        const edited = edit(text, model, random);
        const story = `seed ${seed}, edit ${count}, from\n${text}\nto\n${edited.text}\n`;
        expect(read(edited.text), story).toEqual(model);
        if (!edited.drops) expect(comments(edited.text), story).toEqual(comments(text));
        text = edited.text;
      }
    }
  },
);
