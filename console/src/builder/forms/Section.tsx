import type { ReactNode } from "react";
import styles from "./Form.module.css";

export function Section({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.section}>
      {title && <h3>{title}</h3>}
      {children}
    </div>
  );
}
