import type { ReactNode } from "react";
import { api } from "../api/client";
import { useChange } from "../api/queries";
import { Dialog } from "../ui/Dialog";

interface Props {
  verb: string;
  name: string;
  route: string;
  onClose: () => void;
  /** What will follow. */
  children: ReactNode;
}

export function DeleteDialog({ verb, name, route, onClose, children }: Props): ReactNode {
  const remove = useChange(() => api.delete(route), onClose);
  return (
    <Dialog
      title={`${verb} ${name}?`}
      onClose={onClose}
      error={remove.error}
      action={{ label: verb, tone: "danger", run: () => remove.mutate(), busy: remove.isPending }}
    >
      <p>{children}</p>
    </Dialog>
  );
}
