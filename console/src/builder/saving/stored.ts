import { api, path } from "../../api/client";
import type { Revision, Workflow } from "../../api/types";
import { revisionText } from "../../revisions/revisionText";
import type { Base } from "../draft/Draft";
import { normalize } from "../text/lines";

/** A workflow as the server has it, with the text of its latest revision. */
export interface Stored extends Base {
  workflow: Workflow;
  savedBy: string;
}

export async function readStored(id: string, signal?: AbortSignal): Promise<Stored> {
  const workflow = await api.get<Workflow>(path`workflows/${id}`, { signal });
  const { revision } = workflow;
  const latest = await api.get<Revision>(path`workflows/${id}/revisions/${revision}`, { signal });
  return { workflow, revision, text: normalize(revisionText(latest)), savedBy: latest.createdBy };
}
