import { expect, test } from "vitest";
import { describeHours, entries } from "./hours";

test("neighbouring days with the same hours are one range, which a closed day ends", () => {
  const day = ["09:00-17:00"];
  expect(describeHours({ mon: day, tue: day, thu: day, sun: ["08:00-09:00", "20:00-21:00"] })).toBe(
    "Mon–Tue 09:00-17:00; Thu 09:00-17:00; Sun 08:00-09:00, 20:00-21:00",
  );
});

test("a list may be typed with any separator, and a shift with spaces or a dash", () => {
  expect(entries(" 09:00 – 12:00;13:00 -17:00,\n")).toEqual(["09:00-12:00", "13:00-17:00"]);
  expect(entries("2027-01-01\r\n2027-12-25")).toEqual(["2027-01-01", "2027-12-25"]);
});
