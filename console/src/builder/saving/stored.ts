import { api, path } from "../../api/client";
import type { Revision, Workflow } from "../../api/types";
import { revisionText } from "../../revisions/revisionText";
import type { Base } from "../draft/Draft";
import { normalize } from "../text/lines";

/** A workflow as the server has it, with the text of its latest revision. */
export interface Stored {
  base: Base;
  workflow: Workflow;
  savedBy: string;
}

export async function readStored(id: string, signal?: AbortSignal): Promise<Stored> {
  const knownAt = Date.now();
  const workflow = await api.get<Workflow>(path`workflows/${id}`, { signal });
  const { revision } = workflow;
  const latest = await api.get<Revision>(path`workflows/${id}/revisions/${revision}`, { signal });
  const text = normalize(revisionText(latest));
  return { workflow, base: { revision, text, knownAt }, savedBy: latest.createdBy };
}
