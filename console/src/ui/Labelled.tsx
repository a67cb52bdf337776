import { useId, type ReactNode } from "react";
import styles from "./Labelled.module.css";

/** The attributes that tie a control to its label, hint and problem. */
export interface Control {
  id: string;
  "aria-labelledby": string;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

interface Props {
  label: ReactNode;
  hint?: ReactNode;
  problem?: string;
  children: (control: Control) => ReactNode;
}

export function Labelled({ label, hint, problem, children }: Props): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label id={`${id}-label`} htmlFor={id}>
        {label}
      </label>
      {children({
        id,
        "aria-labelledby": `${id}-label`,
        "aria-describedby": `${id}-notes`,
        "aria-invalid": problem !== undefined,
      })}
      <div id={`${id}-notes`} className={styles.notes}>
        {problem !== undefined && <p role="alert">{problem}</p>}
        {hint && <p>{hint}</p>}
      </div>
    </div>
  );
}
