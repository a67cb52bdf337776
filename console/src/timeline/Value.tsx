import type { ReactNode } from "react";
import { isObject } from "../api/json";
import { JsonView } from "../ui/JsonView";
import styles from "./StepRunDetails.module.css";

/** Side by side, as far as there is room. */
export function Values({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.values}>{children}</div>;
}

export function Value(props: { label: string; value: unknown; absent?: string }): ReactNode {
  const { label, value, absent = "None" } = props;
  const empty = isObject(value) && Object.keys(value).length === 0;
  return (
    <div className={styles.value}>
      <h3>{label}</h3>
      {value == null || empty ? (
        <p className={styles.absent}>{empty ? "Empty" : absent}</p>
      ) : (
        <JsonView label={label} value={value} />
      )}
    </div>
  );
}
