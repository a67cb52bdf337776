import type { ReactNode } from "react";
import { readJson } from "../api/json";
import { JsonEditor } from "../ui/JsonEditor";
import { Labelled } from "../ui/Labelled";

interface Props {
  label: string;
  hint?: ReactNode;
  value: string;
  onChange: (value: string) => void;
  /** Text is nearly always broken while it is typed, so it is faulted only once it was submitted. */
  checked: boolean;
}

export function JsonField({ label, hint, value, onChange, checked }: Props): ReactNode {
  return (
    <Labelled label={label} hint={hint} problem={checked ? readJson(value).problem : undefined}>
      {(control) => <JsonEditor {...control} value={value} onChange={onChange} />}
    </Labelled>
  );
}
