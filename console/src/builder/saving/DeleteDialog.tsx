import { type ReactNode, useState } from "react";
import { api, ApiError, path } from "../../api/client";
import { useChange } from "../../api/queries";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Notice";
import { toast } from "../../ui/toasts";

interface Props {
  id: string;
  onDeleted: () => void;
  onClose: () => void;
}

export function DeleteDialog({ id, onDeleted, onClose }: Props): ReactNode {
  const [inUse, setInUse] = useState(false);
  const deletion = useChange(async () => {
    try {
      await api.delete(path`workflows/${id}`, { query: { cancel: inUse || undefined } });
    } catch (error) {
      if (error instanceof ApiError && error.code === "workflow_in_use") return setInUse(true);
      throw error;
    }
    toast(`Deleted ${id}`);
    onDeleted();
  });
  return (
    <Dialog
      title={`Delete ${id}?`}
      closeLabel="Keep it"
      onClose={onClose}
      error={deletion.error}
      action={{
        label: inUse ? "Cancel them and delete" : "Delete",
        tone: "danger",
        busy: deletion.isPending,
        run: () => deletion.mutate(),
      }}
    >
      <p>Its triggers stop, and its webhook URL stops working. This cannot be undone.</p>
      {inUse && (
        <Notice tone="warning" title="It has unfinished executions">
          It can be deleted only if they are cancelled.
        </Notice>
      )}
    </Dialog>
  );
}
