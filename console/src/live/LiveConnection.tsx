import { useEffect, useMemo, useState, type ReactNode } from "react";
import { api, apiUrl } from "../api/client";
import { FeedContext, FeedStateContext } from "./context";
import { Feed, type FeedState } from "./feed";

function open(): WebSocket {
  const url = apiUrl("live");
  url.protocol = url.protocol === "https:" ? "wss:" : "ws:";
  return new WebSocket(url);
}

/** The API has the last word on a key: if it refuses this request too, the caller is signed out. */
function onRefused(): void {
  api.get("me").catch(() => undefined);
}

export function LiveConnection(props: { apiKey: string; children: ReactNode }): ReactNode {
  const { apiKey, children } = props;
  const [state, onState] = useState<FeedState>("connecting");
  const feed = useMemo(() => new Feed({ key: apiKey, open, onRefused, onState }), [apiKey]);
  useEffect(() => {
    feed.start();
    return () => feed.stop();
  }, [feed]);
  return (
    <FeedContext value={feed}>
      <FeedStateContext value={state}>{children}</FeedStateContext>
    </FeedContext>
  );
}
