import type { UseQueryResult } from "@tanstack/react-query";
import { CircleAlert, LoaderCircle, RotateCw, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { ApiError } from "../api/client";
import { Button } from "./Button";
import { Empty } from "./Empty";
import styles from "./Loaded.module.css";
import { sentence } from "./words";

export function Loading(): ReactNode {
  return (
    <div className={styles.loading} role="status">
      <LoaderCircle className="spin" /> Loading…
    </div>
  );
}

interface Props<T> {
  query: UseQueryResult<T>;
  children: (data: T) => ReactNode;
}

/** Shows a read's result, or that it is on its way, or why it failed. Data outlasts an outage. */
export function Loaded<T>({ query, children }: Props<T>): ReactNode {
  const { data, error } = query;
  if (data !== undefined) return children(data);
  if (error === null) return <Loading />;
  if (error instanceof ApiError && error.status === 404) {
    return (
      <Empty icon={SearchX} title="Not found">
        {sentence(error.message)}
      </Empty>
    );
  }
  return (
    <Empty
      icon={CircleAlert}
      title="This could not be loaded"
      actions={
        <Button icon={RotateCw} busy={query.isFetching} onClick={() => void query.refetch()}>
          Try again
        </Button>
      }
    >
      {sentence(error.message)}
    </Empty>
  );
}
