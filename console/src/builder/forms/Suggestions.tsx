import type { ReactNode } from "react";
import { useWholeList } from "../../api/queries";
import { useEditing } from "../draft/context";

function Options({ id, values }: { id: string; values: string[] }): ReactNode {
  return (
    <datalist id={id}>
      {values.map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}

function Stored({ id, route }: { id: string; route: string }): ReactNode {
  const { data = [] } = useWholeList<{ name?: string; id?: string }>(route);
  return <Options id={id} values={data.map((item) => item.name ?? item.id ?? "")} />;
}

/** The names that a field is likely to hold, as the `list` of its input. */
export function Suggestions({ id, from }: { id: string; from: string }): ReactNode {
  const { items } = useEditing().draft.catalogue;
  if (from === "zones")
    return (
      <Options
        id={id}
        values={["UTC", ...Intl.supportedValuesOf("timeZone").filter((zone) => zone !== "UTC")]}
      />
    );
  if (from === "step-types") return <Options id={id} values={items.map(({ name }) => name)} />;
  return <Stored id={id} route={from} />;
}
