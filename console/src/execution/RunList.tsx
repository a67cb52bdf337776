import type { ReactNode } from "react";
import type { StepRun } from "../api/types";
import { Elapsed } from "../time/Time";
import { chooseByKey } from "../timeline/arrowKeys";
import { formatScope } from "../timeline/rows";
import { SmallPager, type Paging } from "../timeline/SmallPager";
import { StatusIcon } from "../ui/Status";
import styles from "./StepPanel.module.css";

interface Props {
  runs: StepRun[];
  pages: Paging;
  selected: number;
  onSelect: (run: StepRun) => void;
}

export function RunList({ runs, pages, selected, onSelect }: Props): ReactNode {
  const tabStop = runs.find(({ id }) => id === selected) ?? runs[0];
  return (
    <div className={styles.runs}>
      <ul key={pages.before} aria-label="Runs, newest first" onKeyDown={chooseByKey}>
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
      <SmallPager of="runs" pages={pages} shown={runs.length} />
    </div>
  );
}
