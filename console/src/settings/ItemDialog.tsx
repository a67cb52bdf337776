import { useState, type ReactNode } from "react";
import { api } from "../api/client";
import { useChange } from "../api/queries";
import { Dialog } from "../ui/Dialog";
import { Labelled } from "../ui/Labelled";
import { toast } from "../ui/toasts";
import { itemRoute, type Item, type Kind } from "./kind";

interface Props<T extends Item, Draft> {
  kind: Kind<T, Draft>;
  /** None for a new one. */
  item: T | undefined;
  others: T[];
  onClose: () => void;
}

export function ItemDialog<T extends Item, Draft>(props: Props<T, Draft>): ReactNode {
  const { kind, item, others, onClose } = props;
  const [typedName, setName] = useState(item?.name ?? "");
  const [draft, setDraft] = useState(() => kind.draft(item));
  const name = typedName.trim();
  const save = useChange(
    async () => api.put(itemRoute(kind, name), { body: kind.body(draft) }),
    () => {
      toast(`Saved ${name}`);
      onClose();
    },
  );
  // A PUT would replace it without a word.
  const taken = item === undefined && !save.isPending && others.some((each) => each.name === name);
  return (
    <Dialog
      title={item ? `Edit ${item.name}` : `New ${kind.noun}`}
      wide={kind.wide}
      onClose={onClose}
      error={save.error}
      action={{ label: "Save", run: () => save.mutate(), busy: save.isPending, disabled: taken }}
    >
      {item === undefined && (
        <Labelled
          label="Name"
          hint="Letters, digits, hyphens, underscores and dots."
          problem={taken ? `There is a ${kind.noun} of this name. Edit that one.` : undefined}
        >
          {(control) => (
            <input
              {...control}
              required
              autoComplete="off"
              value={typedName}
              onChange={(event) => setName(event.target.value)}
            />
          )}
        </Labelled>
      )}
      <kind.Fields draft={draft} onChange={setDraft} />
    </Dialog>
  );
}
