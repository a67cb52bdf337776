import { expect, test } from "vitest";
import { nest, type Row } from "./rows";

const PARENTS = new Map([
  ["guard", "each"],
  ["call", "guard"],
]);

/** Each run is written as its name and its loops' indexes. */
function nested(...runs: string[]): string[] {
  const rows = runs.map((run, id): Row => {
    const [name, ...scope] = run.split(" ");
    return { id, name, scope: scope.map(Number), status: "completed", from: 0, to: 0 };
  });
  return nest(rows, PARENTS).map(({ id, depth }) => "-".repeat(depth) + runs[id]);
}

test("iterations that ran together come apart", () => {
  expect(nested("each", "guard 0", "guard 1", "call 1", "beside", "call 0")).toEqual([
    "each",
    "-guard 0",
    "--call 0",
    "-guard 1",
    "--call 1",
    "beside",
  ]);
});

test("a run goes under the latest run of its container", () => {
  expect(nested("guard", "call", "guard", "call")).toEqual(["guard", "-call", "guard", "-call"]);
});

test("a run whose container is on another page still shows", () => {
  expect(nested("call 7", "guard 8", "call 8")).toEqual(["call 7", "guard 8", "-call 8"]);
});
