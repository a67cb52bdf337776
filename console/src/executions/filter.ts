import type { ExecutionStatus } from "../api/types";
import { formatTime } from "../time/format";

/** The filters of `GET /executions`, which the counts and the bulk routes share. */
export type Filter = {
  workflow?: string;
  parent?: string;
  key?: string;
  keyPrefix?: string;
  from?: string;
  to?: string;
  status?: ExecutionStatus[];
};

export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** One phrase for each condition. */
export function describeFilter({
  workflow,
  parent,
  keyPrefix,
  from,
  to,
  status,
}: Filter): string[] {
  return [
    workflow ? `Of the workflow ${workflow}` : "Of every workflow",
    parent && `Started by ${parent}`,
    keyPrefix && `With a key that begins with “${keyPrefix}”`,
    from && `Created at or after ${formatTime(from)}`,
    to && `Created before ${formatTime(to)}`,
    status && `Now ${new Intl.ListFormat("en", { type: "disjunction" }).format(status)}`,
  ].filter((phrase): phrase is string => !!phrase);
}
