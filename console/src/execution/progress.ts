import type { Execution, StepSummary } from "../api/types";
import { typeOf, type Plan } from "./plan";
import { waitsOf, type Wait } from "./waits";

/** How far an execution has come. Its size does not grow with the number of step runs. */
export interface Progress {
  execution: Execution;
  /** The API's route to it. Whatever is read under this is kept up to date. */
  route: string;
  steps: StepSummary[];
  /** The steps that start children. */
  starters: StepSummary[];
  waits: Wait[];
  plan: Plan | undefined;
}

export function makeProgress(known: Omit<Progress, "starters" | "waits">): Progress {
  const { execution, steps, plan } = known;
  return {
    ...known,
    starters: steps.filter(({ name, type }) => typeOf(name, type, plan) === "workflow"),
    waits: waitsOf(execution, steps, plan),
  };
}
