import type { ReactNode } from "react";
import type { StepRun } from "../api/types";
import { Chart, MOST_ROWS } from "./Chart";
import { nest, rowOfRun, type Parents } from "./rows";
import { SmallPager } from "./SmallPager";
import styles from "./Timeline.module.css";
import { usePageOf } from "./usePageOf";

interface Props {
  runs: StepRun[];
  startedAt: string;
  finishedAt: string | null;
  /** The times are a simulation's, so nothing counts on. */
  virtual?: boolean;
  /** With these, a container's steps are indented under it. */
  parents?: Parents;
  selected: number | null;
  onSelect: (run: StepRun) => void;
}

/** A whole history that is at hand, a page at a time. */
export function Timeline(props: Props): ReactNode {
  const { runs, startedAt, finishedAt, virtual, parents = new Map(), selected, onSelect } = props;
  const [page, pages] = usePageOf(runs, MOST_ROWS);
  const whole = page.length === runs.length;
  return (
    <div className={styles.timeline}>
      <Chart
        key={pages.before}
        rows={nest(page.map(rowOfRun), parents)}
        bounds={whole ? [startedAt, finishedAt] : []}
        virtual={virtual}
        selected={selected}
        onSelect={({ id }) => {
          const run = page.find((each) => each.id === id);
          if (run) onSelect(run);
        }}
      />
      <SmallPager of="step runs" pages={pages} shown={page.length} total={runs.length} />
    </div>
  );
}
