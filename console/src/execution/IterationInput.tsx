import { useState, type ReactNode } from "react";
import styles from "./Filters.module.css";
import { ITERATION_HINT, readIteration } from "./iteration";

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function IterationInput({ label, value, onChange }: Props): ReactNode {
  // The URL follows a moment after each key, too late for a controlled input.
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <input
      className={styles.iteration}
      aria-label={label}
      aria-invalid={readIteration(value) === null}
      placeholder="Iteration"
      title={ITERATION_HINT}
      value={typed ?? value}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(target.value);
      }}
      onBlur={() => setTyped(null)}
    />
  );
}
