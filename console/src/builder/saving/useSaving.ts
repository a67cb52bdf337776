import { api, ApiError, path } from "../../api/client";
import { useChange } from "../../api/queries";
import type { Workflow } from "../../api/types";
import { toast } from "../../ui/toasts";
import type { Base, Draft } from "../draft/Draft";
import { readStored, type Stored } from "./stored";

/** What someone else has done since the draft began. */
export type Conflict = Stored | "deleted";

interface Attempt {
  text: string;
  over: Base;
  onSaved?: () => void;
}

type Outcome =
  { saved: Workflow; conflict?: undefined } | { saved?: undefined; conflict: Conflict };

async function readTheirs(id: string): Promise<Conflict> {
  try {
    return await readStored(id);
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return "deleted";
    throw error;
  }
}

async function send(id: string | undefined, { text, over }: Attempt): Promise<Outcome> {
  if (id === undefined || over.revision === 0)
    return { saved: await api.post<Workflow>("workflows", { text }) };
  // A change of comments alone keeps the revision, so If-Match would not notice it.
  const theirs = await readTheirs(id);
  if (theirs === "deleted") return { conflict: theirs };
  if (theirs.base.text === text) return { saved: theirs.workflow };
  if (theirs.base.text !== over.text) return { conflict: theirs };
  try {
    const headers = { "If-Match": `"${theirs.base.revision}"` };
    return { saved: await api.put<Workflow>(path`workflows/${id}`, { text, headers }) };
  } catch (error) {
    if (error instanceof ApiError && error.status === 412)
      return { conflict: await readTheirs(id) };
    throw error;
  }
}

export interface Saving {
  /** `over` is what the save replaces; by default, what the draft began from. */
  save: (options?: { over?: Base; onSaved?: () => void }) => void;
  busy: boolean;
  conflict?: Conflict;
  /** Why the text that is in the draft now was not saved. */
  error: Error | null;
  dismiss: () => void;
}

export function useSaving(
  draft: Draft,
  text: string,
  id: string | undefined,
  onCreated: (workflow: Workflow) => void,
): Saving {
  const change = useChange(
    (attempt: Attempt) => send(id, attempt),
    ({ saved }, attempt) => {
      if (!saved) return;
      draft.rebase({ revision: saved.revision, text: attempt.text, knownAt: Date.now() });
      toast(`Saved revision ${saved.revision} of ${saved.id}`);
      if (saved.id !== id) onCreated(saved);
      attempt.onSaved?.();
    },
  );
  return {
    save: (options) => {
      if (!change.isPending) change.mutate({ text, over: draft.state().base, ...options });
    },
    busy: change.isPending,
    conflict: change.data?.conflict,
    error: change.variables?.text === text ? change.error : null,
    dismiss: change.reset,
  };
}
