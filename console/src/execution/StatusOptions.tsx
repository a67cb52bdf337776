import type { ReactNode } from "react";
import type { StepStatus, StepSummary } from "../api/types";
import { STATUSES } from "../ui/Status";
import { formatCount } from "../ui/words";

const ORDER: StepStatus[] = ["failed", "suspended", "running", "completed", "cancelled", "skipped"];

export function asStatus(text: string): StepStatus | undefined {
  return ORDER.find((status) => status === text);
}

export function countRuns(steps: StepSummary[], status?: StepStatus): number {
  return steps.reduce((sum, { runs, counts }) => sum + (status ? (counts[status] ?? 0) : runs), 0);
}

/** An option for each status that these steps' runs have, and for the chosen one in any case. */
export function StatusOptions(props: { steps: StepSummary[]; chosen?: StepStatus }): ReactNode {
  return ORDER.map((status) => {
    const count = countRuns(props.steps, status);
    return (
      (count > 0 || status === props.chosen) && (
        <option key={status} value={status}>
          {STATUSES[status].label} ({formatCount(count)})
        </option>
      )
    );
  });
}
