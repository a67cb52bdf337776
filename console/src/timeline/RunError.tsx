import type { ReactNode } from "react";
import { formatJson } from "../api/json";
import type { Failure, StepStatus } from "../api/types";
import styles from "./StepRunDetails.module.css";
import { Value, Values } from "./Value";

/** A run that has an error and goes on is between two attempts. */
export function RunError({ error, status }: { error: Failure; status: StepStatus }): ReactNode {
  const { code, message, details, stackTrace } = error;
  const retrying = status === "running" || status === "suspended";
  const tone = retrying ? "warning" : status === "failed" ? "bad" : "plain";
  return (
    <Values>
      <div className={styles.value}>
        <h3>{retrying ? "Error of the last attempt" : "Error"}</h3>
        <div className={styles.error} data-tone={tone} tabIndex={0} role="group" aria-label="Error">
          <code>{code}</code>
          <p>{message}</p>
        </div>
      </div>
      {stackTrace != null && (
        <div className={styles.value}>
          <h3>Stack trace</h3>
          <pre className={styles.trace} tabIndex={0} role="group" aria-label="Stack trace">
            {typeof stackTrace === "string" ? stackTrace : formatJson(stackTrace)}
          </pre>
        </div>
      )}
      {details != null && <Value label="Error details" value={details} />}
    </Values>
  );
}
