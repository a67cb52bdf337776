import type { StepRun } from "../api/types";
import { rowOfRun, type Row } from "../timeline/rows";
import type { Progress } from "./progress";
import { noteOf, statusOf } from "./standing";

/** A waitpoint does not say which iteration it is in, so a deadline shows only beside a lone one. */
function dueOf(name: string, { waits }: Progress): number | undefined {
  const own = waits.filter(({ step, awaited }) => awaited && step === name);
  return own.length === 1 ? own[0]?.due : undefined;
}

export function rowsOfRuns(runs: StepRun[], progress: Progress): Row[] {
  return runs.map((run) => ({
    ...rowOfRun(run),
    due: run.status === "suspended" ? dueOf(run.name, progress) : undefined,
  }));
}

/** Each reaches from its step's first run to its last, and has the id of the last. */
export function rowsOfSteps(progress: Progress): Row[] {
  return progress.steps.map((step) => ({
    id: step.latest.id,
    name: step.name,
    scope: [],
    status: statusOf(step, progress.execution.status),
    from: Date.parse(step.startedAt),
    to: step.finishedAt === null ? null : Date.parse(step.finishedAt),
    due: dueOf(step.name, progress),
    note: noteOf(step),
  }));
}
