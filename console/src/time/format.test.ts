import { expect, test } from "vitest";
import { formatDuration, formatRelative, fromLocalInput, toLocalInput } from "./format";

test.each([
  [0, "0 ms"],
  [999, "999 ms"],
  [1250, "1.2 s"],
  [59_999, "59 s"],
  [3_600_000, "1 h"],
  [3_660_000, "1 h 1 min"],
  [7 * 86_400_000 + 60_000, "7 d"],
])("%d ms reads %s", (ms, text) => expect(formatDuration(ms)).toBe(text));

test.each([
  [-30_000, "30 s ago"],
  [0, "just now"],
  [3000, "in a moment"],
  [2 * 86_400_000 - 1000, "in 2 d"],
])("%d ms from now reads %s", (ms, text) => expect(formatRelative(ms, 0)).toBe(text));

test("a moment survives a date-and-time input, and a blank input is none", () => {
  expect(fromLocalInput(toLocalInput("2027-07-01T22:30:00Z"))).toBe("2027-07-01T22:30:00.000Z");
  expect(fromLocalInput("")).toBeUndefined();
});
