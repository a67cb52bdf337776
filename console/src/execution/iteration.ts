/** Reads "12", "#12" or "3, 0" as the API's `scope`. Blank is any iteration, and nonsense is null. */
export function readIteration(text: string): string | null {
  const indexes = text.split(/[\s,#]+/).filter((part) => part !== "");
  return indexes.every((index) => /^\d{1,9}$/.test(index)) ? indexes.join(",") : null;
}

export const ITERATION_HINT =
  "An iteration is a number from 0, as in loop.index. For a loop in a loop, give both: 3, 0.";
