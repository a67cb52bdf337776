import type { ReactNode } from "react";
import { FilterInput } from "../ui/FilterInput";
import styles from "./Filters.module.css";
import { ITERATION_HINT, readIteration } from "./iteration";

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function IterationInput({ label, value, onChange }: Props): ReactNode {
  return (
    <FilterInput
      className={styles.iteration}
      aria-label={label}
      aria-invalid={readIteration(value) === null}
      placeholder="Iteration"
      title={ITERATION_HINT}
      value={value}
      onChange={onChange}
    />
  );
}
