import { expect, test } from "vitest";
import { merge } from "./merge";

const BASE = "name: a\nsteps:\n  - name: one\n    type: delay\n    duration: 1h\n";

test("changes to different lines are both kept", () => {
  const mine = BASE.replace("name: a", "name: a\nkey: trigger.id");
  const theirs = `${BASE.replace("1h", "2h")}output: done\n`;
  expect(merge(BASE, mine, theirs)).toBe(`${mine.replace("1h", "2h")}output: done\n`);
});

test("a change that both made is made once", () => {
  const both = BASE.replace("1h", "2h");
  expect(merge(BASE, both, both)).toBe(both);
});

test("changes to one line, or additions at one place, are not combined", () => {
  expect(merge(BASE, BASE.replace("1h", "2h"), BASE.replace("1h", "3h"))).toBeUndefined();
  expect(merge(BASE, `${BASE}key: a\n`, `${BASE}key: b\n`)).toBeUndefined();
});

test("a text without a last line break gains none", () => {
  expect(merge("a\nb\nc\nd", "x\nb\nc\nd", "a\nb\nc\ny")).toBe("x\nb\nc\ny");
});
