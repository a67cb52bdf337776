import type { ReactNode } from "react";
import { formatDuration, formatExactTime, formatRelative, formatTime } from "./format";
import { useFromNow } from "./useNow";

/** A moment in the viewer's zone. */
export function Time({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} title={formatExactTime(at)}>
      {formatTime(at)}
    </time>
  );
}

/** How far off a moment is, kept up to date. */
export function RelativeTime({ at }: { at: string }): ReactNode {
  const text = useFromNow((now) => formatRelative(Date.parse(at), now));
  return (
    <time dateTime={at} title={formatExactTime(at)}>
      {text}
    </time>
  );
}

/** The time between two moments. With no end, it counts on. */
export function Elapsed({ from, to }: { from: string; to: string | null }): ReactNode {
  const start = Date.parse(from);
  return useFromNow((now) =>
    formatDuration(
      to === null ? Math.max(1, Math.floor((now - start) / 1000)) * 1000 : Date.parse(to) - start,
    ),
  );
}
