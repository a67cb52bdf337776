import type { ReactNode } from "react";
import styles from "./Form.module.css";

/** A problem under a control that has no label to carry it. */
export function Complaint({ children }: { children?: string }): ReactNode {
  return (
    children && (
      <p role="alert" className={styles.complaint}>
        {children}
      </p>
    )
  );
}
