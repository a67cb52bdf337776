import type { ReactNode } from "react";
import type { StepRun } from "../api/types";
import { Elapsed } from "../time/Time";
import { chooseByKey } from "../timeline/arrowKeys";
import { Pager, type Paging } from "../timeline/Pager";
import { formatScope } from "../timeline/rows";
import { StatusIcon } from "../ui/Status";
import styles from "./StepPanel.module.css";

interface Props {
  runs: StepRun[];
  paging: Paging;
  selected: number;
  onSelect: (run: StepRun) => void;
}

export function RunList({ runs, paging, selected, onSelect }: Props): ReactNode {
  const tabStop = runs.find(({ id }) => id === selected) ?? runs[0];
  return (
    <div className={styles.runs}>
      <ul key={paging.skipped} aria-label="Runs, newest first" onKeyDown={chooseByKey}>
        {runs.map((run) => (
          <li key={run.id}>
            <button
              type="button"
              aria-current={run.id === selected}
              tabIndex={run === tabStop ? 0 : -1}
              onClick={() => onSelect(run)}
            >
              <StatusIcon status={run.status} />
              <span className="grow clip">{formatScope(run.scope) || `Run ${run.id}`}</span>
              <span className="soft">
                <Elapsed from={run.startedAt} to={run.finishedAt} />
              </span>
            </button>
          </li>
        ))}
      </ul>
      <Pager of="runs" paging={paging} />
    </div>
  );
}
