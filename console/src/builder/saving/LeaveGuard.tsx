import { type ReactNode, useEffect } from "react";
import { useBlocker } from "react-router";
import { Dialog } from "../../ui/Dialog";
import { useEditing } from "../draft/context";

interface Props {
  /** The path under which the draft stays open. */
  home: string;
  onDiscard: () => void;
}

/** Asks before unsaved changes are left behind. */
export function LeaveGuard({ home, onDiscard }: Props): ReactNode {
  const { draft, dirty } = useEditing();
  const blocker = useBlocker(({ nextLocation: { pathname } }) => {
    return draft.state().dirty && pathname !== home && !pathname.startsWith(`${home}/`);
  });
  useEffect(() => {
    if (!dirty) return;
    const ask = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", ask);
    return () => removeEventListener("beforeunload", ask);
  }, [dirty]);
  if (blocker.state !== "blocked") return null;
  const leave = () => {
    onDiscard();
    blocker.proceed();
  };
  return (
    <Dialog
      title="Leave without saving?"
      closeLabel="Keep editing"
      onClose={() => blocker.reset()}
      action={{ label: "Discard changes", tone: "danger", run: leave }}
    >
      <p>Your changes to this workflow are not saved.</p>
    </Dialog>
  );
}
