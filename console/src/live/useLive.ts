import { use, useEffect } from "react";
import { queryClient } from "../api/queries";
import { FeedContext } from "./context";
import type { Subject } from "./feed";
import { pace } from "./pace";

/** Reads everything under `route` again whenever the subject's executions change. */
export function useLive(subject: Subject, route: string, leastRestMs = 1000): void {
  const feed = use(FeedContext);
  const { executionId, workflowId } = subject;
  useEffect(() => {
    const filter = { queryKey: route.split("/") };
    const refresh = () => queryClient.invalidateQueries(filter, { cancelRefetch: false });
    const paced = pace(async () => {
      // A read that is under way may have begun before the change.
      if (queryClient.isFetching(filter) > 0) await refresh();
      await refresh();
    }, leastRestMs);
    let missed = false;
    const onChange = () => {
      missed = document.hidden;
      if (!missed) paced.request();
    };
    const onVisible = () => missed && onChange();
    document.addEventListener("visibilitychange", onVisible);
    const unsubscribe = feed?.subscribe({ executionId, workflowId }, onChange);
    return () => {
      document.removeEventListener("visibilitychange", onVisible);
      unsubscribe?.();
      paced.stop();
    };
  }, [feed, executionId, workflowId, route, leastRestMs]);
}
