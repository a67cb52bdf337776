import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { Lock, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { useParams, useSearchParams } from "react-router";
import { useWholeList } from "../api/queries";
import { type Catalogue, useCatalogue } from "../api/stepTypes";
import type { Template, Workflow } from "../api/types";
import { useMay } from "../session/caller";
import { routes } from "../shell/routes";
import { ButtonLink } from "../ui/Button";
import { Empty } from "../ui/Empty";
import { Loaded } from "../ui/Loaded";
import { Page } from "../ui/Page";
import { unsaved } from "./draft/Draft";
import { readStored } from "./saving/stored";
import { setValue } from "./text/edits";
import { normalize } from "./text/lines";
import { freeName } from "./text/stepEdits";
import { TRAIL, WorkflowEditor } from "./WorkflowEditor";

const NEW = "New workflow";
const BLANK = "name: new-workflow\nsteps: []\n";

interface OpeningProps<T> {
  title: string;
  query: UseQueryResult<T>;
  children: (data: T, catalogue: Catalogue) => ReactNode;
}

function Opening<T>({ title, query, children }: OpeningProps<T>): ReactNode {
  const catalogue = useCatalogue();
  if (query.data !== undefined && catalogue.data) return children(query.data, catalogue.data);
  const awaited: UseQueryResult<unknown> = query.data === undefined ? query : catalogue;
  return (
    <Page title={title} trail={TRAIL}>
      <Loaded query={awaited}>{() => null}</Loaded>
    </Page>
  );
}

function Saved({ id }: { id: string }): ReactNode {
  const stored = useQuery({
    queryKey: ["workflows", id, "stored"],
    queryFn: ({ signal }) => readStored(id, signal),
    // A draft must not begin from what was read on an earlier visit.
    gcTime: 0,
  });
  return (
    <Opening title={id} query={stored}>
      {({ workflow, base }, catalogue) => (
        <WorkflowEditor catalogue={catalogue} workflow={workflow} latest={base} />
      )}
    </Opening>
  );
}

/** Opens a text under a name that is free, as the examples may be loaded under their own. */
function Unsaved({ text, template }: { text: string; template?: string }): ReactNode {
  return (
    <Opening title={NEW} query={useWholeList<Workflow>("workflows")}>
      {(others, catalogue) => {
        const name = freeName(
          template ?? "new-workflow",
          others.map(({ id }) => id),
        );
        const latest = unsaved(setValue(normalize(text), ["name"], name));
        return (
          <WorkflowEditor
            catalogue={catalogue}
            latest={latest}
            template={template}
            others={others}
          />
        );
      }}
    </Opening>
  );
}

function FromTemplate({ name }: { name: string }): ReactNode {
  return (
    <Opening title={NEW} query={useWholeList<Template>("templates")}>
      {(templates) => {
        const template = templates.find((each) => each.name === name);
        return template ? (
          <Unsaved text={template.source} template={name} />
        ) : (
          <Page title={NEW} trail={TRAIL}>
            <Empty
              icon={SearchX}
              title={`No template is named ${name}`}
              actions={<ButtonLink to={routes.templates}>See the templates</ButtonLink>}
            />
          </Page>
        );
      }}
    </Opening>
  );
}

export function WorkflowPage(): ReactNode {
  const { id } = useParams();
  const template = useSearchParams()[0].get("template");
  const mayCreate = useMay("admin");
  if (id !== undefined) return <Saved key={id} id={id} />;
  if (template) return <FromTemplate key={template} name={template} />;
  if (mayCreate) return <Unsaved text={BLANK} />;
  return (
    <Page title={NEW} trail={TRAIL}>
      <Empty icon={Lock} title="Only an admin can make a workflow">
        Your key can read workflows and simulate them.
      </Empty>
    </Page>
  );
}
