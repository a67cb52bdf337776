import { LayoutGrid, Plus, SearchX, Workflow as WorkflowIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useRead, useWholeList } from "../api/queries";
import type { ExecutionCounts, Workflow } from "../api/types";
import { useLive } from "../live/useLive";
import { useMay } from "../session/caller";
import { routes } from "../shell/routes";
import { useUrlState } from "../shell/useUrlState";
import { ButtonLink } from "../ui/Button";
import { Empty } from "../ui/Empty";
import { FilterInput } from "../ui/FilterInput";
import { Loaded } from "../ui/Loaded";
import { ErrorNotice } from "../ui/Notice";
import { Page } from "../ui/Page";
import { descriptionOf } from "./definition";
import { WorkflowTable } from "./WorkflowTable";

export function WorkflowsPage(): ReactNode {
  const [params, change] = useUrlState();
  const text = params.get("q") ?? "";
  const workflows = useWholeList<Workflow>("workflows");
  const counts = useRead<ExecutionCounts>("executions/counts");
  useLive({}, "executions/counts", 2000);
  // A cron start moves the next cron time.
  useLive({}, "workflows", 15_000);
  const admin = useMay("admin");

  const ways = (
    <>
      <ButtonLink icon={LayoutGrid} to={routes.templates}>
        Templates
      </ButtonLink>
      {admin && (
        <ButtonLink tone="primary" icon={Plus} to={routes.newWorkflow()}>
          New workflow
        </ButtonLink>
      )}
    </>
  );
  const search = (
    <FilterInput
      aria-label="Filter workflows"
      placeholder="Filter workflows"
      value={text}
      onChange={(q) => change({ q })}
    />
  );
  return (
    <Page
      title="Workflows"
      actions={
        workflows.data?.length !== 0 && (
          <>
            {search} {ways}
          </>
        )
      }
    >
      <Loaded query={workflows}>
        {(all) => {
          const matches = all.filter(({ id, definition }) =>
            `${id} ${descriptionOf(definition)}`.toLowerCase().includes(text.trim().toLowerCase()),
          );
          if (all.length === 0) {
            return (
              <Empty icon={WorkflowIcon} title="No workflows yet" actions={ways}>
                {admin ? "Begin with a template, or a blank page." : "An admin can make one."}
              </Empty>
            );
          }
          if (matches.length === 0) return <Empty icon={SearchX} title="No workflow matches" />;
          return (
            <>
              {counts.data === undefined && <ErrorNotice error={counts.error} />}
              <WorkflowTable workflows={matches} counts={counts.data?.workflows} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
