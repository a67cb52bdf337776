import { useMemo, type ReactNode } from "react";
import type { Execution, StepSummary } from "../api/types";
import { routes } from "../shell/routes";
import { Page } from "../ui/Page";
import { StatusBadge } from "../ui/Status";
import { shortId } from "../ui/words";
import { Actions } from "./Actions";
import { ExecutionGraph } from "./ExecutionGraph";
import styles from "./ExecutionView.module.css";
import { Facts } from "./Facts";
import { FailureNotice } from "./FailureNotice";
import { History } from "./History";
import { usePlan } from "./plan";
import { makeProgress } from "./progress";
import { StepPanel } from "./StepPanel";
import { useView } from "./view";
import { WaitNotice } from "./WaitNotice";

interface Props {
  execution: Execution;
  route: string;
  steps: StepSummary[];
}

export function ExecutionView({ execution, route, steps }: Props): ReactNode {
  const [view] = useView();
  const { plan, deleted, error } = usePlan(execution);
  const progress = useMemo(
    () => makeProgress({ execution, route, steps, plan }),
    [execution, route, steps, plan],
  );
  return (
    <Page
      fill
      title={execution.key ?? shortId(execution.id)}
      trail={[{ label: "Executions", to: routes.executions }]}
      badges={<StatusBadge status={execution.status} />}
      actions={<Actions progress={progress} deleted={deleted} />}
      tabs={
        <div className={styles.summary}>
          <Facts execution={execution} deleted={deleted} />
          <WaitNotice progress={progress} />
          <FailureNotice progress={progress} />
        </div>
      }
    >
      <div className={styles.panes}>
        {!deleted && (
          <section className={styles.graph} aria-label="Graph">
            <ExecutionGraph progress={progress} error={error} />
          </section>
        )}
        <div className={styles.side}>
          <History progress={progress} />
          {view.step !== "" && <StepPanel key={view.step} progress={progress} />}
        </div>
      </div>
    </Page>
  );
}
