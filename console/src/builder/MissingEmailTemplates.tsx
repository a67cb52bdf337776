import type { ReactNode } from "react";
import { api, path } from "../api/client";
import { useChange, useWholeList } from "../api/queries";
import { type Catalogue, findStepType } from "../api/stepTypes";
import type { Template } from "../api/types";
import { type StepNode, unwrap } from "../graph/outline";
import { Button } from "../ui/Button";
import { ErrorNotice, Notice } from "../ui/Notice";
import { toast } from "../ui/toasts";
import { plural } from "../ui/words";
import { useEditing } from "./draft/context";

function emailTemplatesOf({ step }: StepNode, catalogue: Catalogue): string[] {
  const { type, keys } = unwrap(step);
  return (findStepType(catalogue, type)?.fields ?? [])
    .filter(({ shape }) => shape.kind === "emailTemplate")
    .map(({ name }) => keys[name])
    .filter((name) => typeof name === "string");
}

function Offer({ names }: { names: string[] }): ReactNode {
  const stored = useWholeList<{ name: string }>("email-templates").data;
  const templates = useWholeList<Template>("templates").data ?? [];
  const bundled = new Map(
    templates.flatMap(({ emailTemplates }) => Object.entries(emailTemplates)),
  );
  const missing = names.filter(
    (name) => bundled.has(name) && stored?.every((each) => each.name !== name),
  );
  const storing = useChange(
    () =>
      Promise.all(
        missing.map((name) => api.put(path`email-templates/${name}`, { body: bundled.get(name) })),
      ),
    (all) => toast(`Stored ${plural(all.length, "email template")}`),
  );
  if (missing.length === 0) return null;
  return (
    <>
      <Notice
        tone="info"
        title={`It sends ${plural(missing.length, "email template")} that this workspace does not have yet`}
        actions={
          <Button busy={storing.isPending} onClick={() => storing.mutate()}>
            Store {missing.length === 1 ? "it" : "them"}
          </Button>
        }
      >
        {missing.join(", ")}
      </Notice>
      <ErrorNotice error={storing.error} />
    </>
  );
}

/** Offers to store the email templates that come with a workflow template. */
export function MissingEmailTemplates(): ReactNode {
  const { draft, steps } = useEditing();
  const names = new Set(steps.flatMap((step) => emailTemplatesOf(step, draft.catalogue)));
  return names.size > 0 && <Offer names={[...names]} />;
}
