import type { ReactNode } from "react";
import type { StepRun } from "../api/types";
import { formatDuration, formatExactTime } from "../time/format";
import { Fact } from "../ui/Fact";
import { StatusBadge } from "../ui/Status";
import { formatScope } from "./rows";
import { RunError } from "./RunError";
import styles from "./StepRunDetails.module.css";
import { Value, Values } from "./Value";

/** Everything that history holds about one step run. Its name is left to the caller's heading. */
export function StepRunDetails({ run }: { run: StepRun }): ReactNode {
  const unfinished = run.finishedAt === null;
  return (
    <div className={styles.details}>
      <dl className={styles.facts}>
        <div>
          <dt className="offscreen">Status</dt>
          <dd>
            <StatusBadge status={run.status} />
          </dd>
        </div>
        {run.scope.length > 0 && <Fact label="Iteration">{formatScope(run.scope)}</Fact>}
        <Fact label="Attempts">{run.attempts}</Fact>
        <Fact label="Started">{formatExactTime(run.startedAt)}</Fact>
        {run.durationMs !== null && <Fact label="Took">{formatDuration(run.durationMs)}</Fact>}
      </dl>
      {run.error && <RunError error={run.error} status={run.status} />}
      <Values key={run.id}>
        <Value label="Input" value={run.input} />
        <Value label="Output" value={run.output} absent={unfinished ? "None yet" : "None"} />
        <Value label="Variables" value={run.variables} />
      </Values>
    </div>
  );
}
