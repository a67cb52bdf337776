import type { ReactNode } from "react";
import styles from "./StepLink.module.css";
import { NO_STEP, useView, type View } from "./view";

/** A step's name, which selects the step. */
export function StepLink(props: { step: string } & Partial<View>): ReactNode {
  const [, changeView] = useView();
  return (
    <button type="button" className={styles.link} onClick={() => changeView({ ...NO_STEP, ...props })}>
      {props.step}
    </button>
  );
}
