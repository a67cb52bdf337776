import type { ReactNode } from "react";
import { ExecutionGraph } from "./ExecutionGraph";
import { ExecutionTimeline } from "./ExecutionTimeline";
import type { PlanRead } from "./plan";
import type { Progress } from "./progress";
import { StepPanel } from "./StepPanel";
import styles from "./StepsTab.module.css";
import { useView } from "./view";

export function StepsTab({ progress, read }: { progress: Progress; read: PlanRead }): ReactNode {
  const [{ step }] = useView();
  return (
    <div className={styles.panes}>
      {!read.deleted && (
        <section className={styles.graph} aria-label="Graph">
          <ExecutionGraph progress={progress} error={read.error} />
        </section>
      )}
      <div className={styles.side}>
        <div className={styles.timeline}>
          <ExecutionTimeline progress={progress} />
        </div>
        {step !== "" && <StepPanel key={step} progress={progress} />}
      </div>
    </div>
  );
}
