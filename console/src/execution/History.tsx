import type { ReactNode } from "react";
import { ExecutionList } from "../executions/ExecutionList";
import { Tabs } from "../ui/Tabs";
import { EventLog } from "./EventLog";
import { ExecutionTimeline } from "./ExecutionTimeline";
import styles from "./History.module.css";
import { Payloads } from "./Payloads";
import type { Progress } from "./progress";
import { useView } from "./view";

const TIMELINE = { id: "", label: "Timeline" };
const TABS = [
  TIMELINE,
  { id: "data", label: "Input and output" },
  { id: "events", label: "Event log" },
];
const CHILDREN = { id: "children", label: "Children" };

export function History({ progress }: { progress: Progress }): ReactNode {
  const [view, changeView] = useView();
  const { execution, route, starters } = progress;
  const tabs = starters.length > 0 ? [...TABS, CHILDREN] : TABS;
  const { id, label } = tabs.find((tab) => tab.id === view.tab) ?? TIMELINE;
  return (
    <div className={styles.history}>
      <div className={styles.tabs}>
        <Tabs label="History" tabs={tabs} current={id} onChange={(tab) => changeView({ tab })} />
      </div>
      <div className={styles.panel} role="tabpanel" aria-label={label}>
        {id === "" && <ExecutionTimeline progress={progress} />}
        {id === "events" && <EventLog route={route} />}
        {id === "data" && (
          <div className={styles.padded}>
            <Payloads execution={execution} />
          </div>
        )}
        {id === "children" && (
          <div className={styles.padded}>
            <ExecutionList parentId={execution.id} />
          </div>
        )}
      </div>
    </div>
  );
}
