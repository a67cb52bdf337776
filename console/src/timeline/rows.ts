import type { StepRun, StepStatus } from "../api/types";

/** One line of a timeline: a step run, or all the runs of a step. */
export interface Row {
  id: number;
  name: string;
  scope: number[];
  status: StepStatus;
  from: number;
  to: number | null;
  /** When its wait ends at the latest. */
  due?: number;
  note?: string;
}

export interface NestedRow extends Row {
  depth: number;
  holdsOthers: boolean;
}

/** The name of the container that each step is in. */
export type Parents = ReadonlyMap<string, string>;

/** Loops' indexes count from 0, as `loop.index` and stack traces do. */
export function formatScope(scope: number[]): string {
  return scope.map((index) => `#${index}`).join(" ");
}

export function rowOfRun(run: StepRun): Row {
  return {
    id: run.id,
    name: run.name,
    scope: run.scope,
    status: run.status,
    from: Date.parse(run.startedAt),
    to: run.finishedAt === null ? null : Date.parse(run.finishedAt),
    note: run.attempts > 1 ? `${run.attempts} attempts` : undefined,
  };
}

/** Puts each row under its container's. Branches and iterations that ran together come apart. */
export function nest(rows: Row[], parents: Parents): NestedRow[] {
  const inside = new Map<Row | undefined, Row[]>();
  rows.forEach((row, index) => {
    const name = parents.get(row.name);
    const container = rows.findLast(
      (other, otherIndex) =>
        otherIndex < index &&
        other.name === name &&
        other.scope.every((iteration, level) => row.scope[level] === iteration),
    );
    inside.set(container, [...(inside.get(container) ?? []), row]);
  });

  function under(container: Row | undefined, depth: number): NestedRow[] {
    const iteration = (row: Row) => (container ? (row.scope[container.scope.length] ?? 0) : 0);
    return (inside.get(container) ?? [])
      .toSorted((a, b) => iteration(a) - iteration(b))
      .flatMap((row) => [
        { ...row, depth, holdsOthers: inside.has(row) },
        ...under(row, depth + 1),
      ]);
  }
  return under(undefined, 0);
}
