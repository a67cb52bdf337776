import type { ExecutionStatus, StepStatus, StepSummary } from "../api/types";
import { formatCount, plural } from "../ui/words";

/** The one status that stands for all the runs of a step. */
export function statusOf({ counts, latest }: StepSummary, execution: ExecutionStatus): StepStatus {
  if (counts.running) return "running";
  if (counts.suspended) return "suspended";
  // One iteration's failure cancels the later ones that ran beside it, and may come after their end.
  if (counts.failed && execution === "failed") return "failed";
  return latest.status === "skipped" && counts.completed ? "completed" : latest.status;
}

/** "1,200 runs, 3 failed", or nothing for a step that ran once at its first attempt. */
export function noteOf({ runs, counts, latest }: StepSummary): string | undefined {
  if (runs === 1) return latest.attempts > 1 ? plural(latest.attempts, "attempt") : undefined;
  return [
    plural(runs, "run"),
    ...(counts.failed ? [`${formatCount(counts.failed)} failed`] : []),
    ...(counts.suspended ? [`${formatCount(counts.suspended)} waiting`] : []),
  ].join(", ");
}
