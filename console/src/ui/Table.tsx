import type { ReactNode } from "react";
import styles from "./Table.module.css";

export interface Column {
  label: string;
  /** Columns without one share what is left. */
  width?: number | string;
  align?: "end";
  /** The label is for screen readers alone. */
  unlabelled?: boolean;
}

interface Props {
  label: string;
  columns: Column[];
  /** Below this width the table scrolls sideways. */
  leastWidth?: number;
  children: ReactNode;
}

export function Table({ label, columns, leastWidth = 640, children }: Props): ReactNode {
  return (
    <div className={styles.frame}>
      <table className={styles.table} aria-label={label} style={{ minWidth: leastWidth }}>
        <thead>
          <tr>
            {columns.map(({ label, width, align, unlabelled }) => (
              <th key={label} scope="col" style={{ width }} data-align={align}>
                <span className={unlabelled ? "offscreen" : undefined}>{label}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
