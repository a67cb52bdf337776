import { expect, test } from "vitest";
import type { StepStatus, StepSummary } from "../api/types";
import { noteOf, statusOf } from "./standing";

function step(counts: StepSummary["counts"], status: StepStatus, attempts = 1): StepSummary {
  const runs = Object.values(counts).reduce((sum, count) => sum + count);
  return { runs, counts, latest: { status, attempts } } as StepSummary;
}

test("a step waits while any of its runs does", () => {
  expect(statusOf(step({ completed: 8, suspended: 1 }, "completed"), "suspended")).toBe(
    "suspended",
  );
});

test("the iteration that failed an execution outweighs those that it cancelled", () => {
  expect(statusOf(step({ failed: 1, cancelled: 3 }, "cancelled"), "failed")).toBe("failed");
});

test("a failure that a retry has mended is only counted", () => {
  const mended = step({ failed: 1, completed: 1 }, "completed");

  expect(statusOf(mended, "completed")).toBe("completed");
  expect(noteOf(mended)).toBe("2 runs, 1 failed");
});

test("a step that ran in any iteration is not skipped", () => {
  expect(statusOf(step({ completed: 1, skipped: 4 }, "skipped"), "completed")).toBe("completed");
});

test("a single run is remarked on only if it took several attempts", () => {
  expect(noteOf(step({ completed: 1 }, "completed"))).toBeUndefined();
  expect(noteOf(step({ completed: 1 }, "completed", 3))).toBe("3 attempts");
});
