import type { ReactNode } from "react";
import { Link } from "react-router";
import { routes } from "../shell/routes";
import { shortId } from "../ui/words";

/** Names an execution by its key if it has one. */
export function ExecutionLink(props: { id: string; businessKey: string | null }): ReactNode {
  const { id, businessKey } = props;
  return (
    <Link to={routes.execution(id)} title={businessKey ?? id}>
      {businessKey || <span className="mono">{shortId(id)}</span>}
    </Link>
  );
}
