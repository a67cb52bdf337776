import { CircleAlert, RotateCw, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { useRouteError } from "react-router";
import { Button, ButtonLink } from "../ui/Button";
import { Empty } from "../ui/Empty";
import { Page } from "../ui/Page";
import { routes } from "./routes";

export function NoSuchView(): ReactNode {
  return (
    <Page title="Not found">
      <Empty
        icon={SearchX}
        title="There is no such page"
        actions={<ButtonLink to={routes.workflows}>Go to the workflows</ButtonLink>}
      >
        Check the address, or search for an execution by its key or id.
      </Empty>
    </Page>
  );
}

export function Crashed(): ReactNode {
  const error = useRouteError();
  return (
    <Empty
      icon={CircleAlert}
      title="This page could not be shown"
      actions={
        <Button icon={RotateCw} onClick={() => location.reload()}>
          Reload
        </Button>
      }
    >
      If the server was upgraded or out of reach, a reload will mend it. The cause:{" "}
      {error instanceof Error ? error.message : "unknown"}
    </Empty>
  );
}
