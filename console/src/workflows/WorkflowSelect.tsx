import type { ReactNode } from "react";
import { useWholeList } from "../api/queries";
import type { Workflow } from "../api/types";

interface Props {
  /** Blank for all. */
  value: string;
  onChange: (id: string) => void;
}

export function WorkflowSelect({ value, onChange }: Props): ReactNode {
  const ids = useWholeList<Workflow>("workflows").data?.map(({ id }) => id) ?? [];
  return (
    <select
      aria-label="Workflow"
      style={{ width: 190 }}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      <option value="">All workflows</option>
      {(value === "" || ids.includes(value) ? ids : [value, ...ids]).map((id) => (
        <option key={id}>{id}</option>
      ))}
    </select>
  );
}
