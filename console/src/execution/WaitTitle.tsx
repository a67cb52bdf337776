import type { ReactNode } from "react";
import { NO_STEP, useView } from "./view";
import styles from "./WaitNotice.module.css";
import type { Wait } from "./waits";

/** The reason for a wait, and its step's name, which selects the step. */
export function WaitTitle({ wait: { waitpoint, step } }: { wait: Wait }): ReactNode {
  const [, changeView] = useView();
  return (
    <span className={styles.title}>
      <span className={styles.reason} title={waitpoint.reason}>
        {waitpoint.reason}
      </span>
      <span className={styles.step}>
        at{" "}
        <button
          type="button"
          className="clip"
          onClick={() => changeView({ ...NO_STEP, tab: "", step })}
        >
          {step}
        </button>
      </span>
    </span>
  );
}
