import { expect, test } from "vitest";
import { formatScope } from "../timeline/rows";
import { readIteration } from "./iteration";

test("an iteration is read as it is typed, or as it is shown", () => {
  expect(["", " 12 ", "3, 0", formatScope([3, 0])].map(readIteration)).toEqual([
    "",
    "12",
    "3,0",
    "3,0",
  ]);
});

test.each(["last", "-1", "1.5", "12345678901"])("%s is no iteration", (text) => {
  expect(readIteration(text)).toBeNull();
});
