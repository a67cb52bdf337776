import { useInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { api, path } from "../api/client";
import type { Page, Revision, Workflow } from "../api/types";
import { Time } from "../time/Time";
import { Button } from "../ui/Button";
import { Loading } from "../ui/Loaded";
import { ErrorNotice } from "../ui/Notice";
import { Badge } from "../ui/Status";
import styles from "./Revisions.module.css";

interface Props {
  workflow: Workflow;
  chosen: number;
  onChoose: (revision: number) => void;
}

export function RevisionList({ workflow, chosen, onChoose }: Props): ReactNode {
  const list = useInfiniteQuery({
    queryKey: ["workflows", workflow.id, "revisions", "from", workflow.revision],
    queryFn: ({ pageParam, signal }) =>
      api.get<Page<Revision>>(path`workflows/${workflow.id}/revisions`, {
        query: { limit: 30, cursor: pageParam },
        signal,
      }),
    initialPageParam: "",
    getNextPageParam: (page) => page.nextCursor,
  });
  return (
    <div className={styles.list}>
      <ol aria-label="Revisions">
        {list.data?.pages
          .flatMap((page) => page.items)
          .map(({ revision, createdAt, createdBy }) => (
            <li key={revision}>
              <button
                type="button"
                aria-current={revision === chosen}
                onClick={() => onChoose(revision)}
              >
                <span className="row">
                  <strong>Revision {revision}</strong>
                  {revision === workflow.revision && <Badge tone="info">Current</Badge>}
                </span>
                <span className="clip soft" title={createdBy}>
                  <Time at={createdAt} /> · {createdBy}
                </span>
              </button>
            </li>
          ))}
      </ol>
      {list.isPending && <Loading />}
      <ErrorNotice error={list.error} />
      {list.hasNextPage && (
        <Button tone="quiet" busy={list.isFetching} onClick={() => void list.fetchNextPage()}>
          Show older revisions
        </Button>
      )}
    </div>
  );
}
