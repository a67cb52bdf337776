import { expect, test } from "vitest";
import { ExactNumber } from "../../api/json";
import { readTyped, showTyped } from "./typed";

test.each([
  ["any", "5", 5],
  ["any", '"5"', "5"],
  ["any", '"quoted"', '"quoted"'],
  ["any", "null", null],
  ["any", "007", "007"],
  ["any", "12345678901234567890", new ExactNumber("12345678901234567890")],
  ["text", "true", "true"],
  ["duration", "90", 90],
  ["duration", "{{ trigger.days }}d", "{{ trigger.days }}d"],
] as const)("in a field of kind %s, %s is read and shown again", (kind, typed, value) => {
  expect(readTyped(typed, { kind })).toEqual(value);
  expect(showTyped(value, { kind })).toBe(typed);
});
