import { useQuery } from "@tanstack/react-query";
import { CircleStop, RotateCw } from "lucide-react";
import { useState, type ReactNode } from "react";
import { api } from "../api/client";
import { useChange } from "../api/queries";
import type { Counts, Execution, ExecutionStatus, Page } from "../api/types";
import { useMay } from "../session/caller";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Loaded } from "../ui/Loaded";
import { toast } from "../ui/toasts";
import { plural } from "../ui/words";
import { describeFilter, type Filter } from "./filter";

const ACTIONS = {
  cancel: {
    verb: "Stop",
    doing: "Stopping",
    icon: CircleStop,
    tone: "danger",
    statuses: ["pending", "running", "suspended"] as ExecutionStatus[],
    effect: "Each is cancelled for good, and its links stop working.",
  },
  retry: {
    verb: "Retry",
    doing: "Retrying",
    icon: RotateCw,
    tone: "primary",
    statuses: ["failed"] as ExecutionStatus[],
    effect: "Each reopens at the step that failed.",
  },
} as const;
type Action = keyof typeof ACTIONS;

/** Stops or retries all that the filter matches, on this page and every other. */
export function BulkActions({ filter, counts }: { filter: Filter; counts: Counts }): ReactNode {
  const [open, setOpen] = useState<{ action: Action; filter: Filter }>();
  if (!useMay("operator")) return null;
  return (
    <>
      {(["retry", "cancel"] as const).map((action) => {
        const { verb, icon, statuses } = ACTIONS[action];
        const status = statuses.filter((each) => filter.status?.includes(each) ?? true);
        return (
          status.some((each) => counts[each] > 0) && (
            <Button
              key={action}
              icon={icon}
              onClick={() => setOpen({ action, filter: { ...filter, status } })}
            >
              {verb} matching…
            </Button>
          )
        );
      })}
      {open && <BulkDialog {...open} onClose={() => setOpen(undefined)} />}
    </>
  );
}

/** Closes the filter at its newest match, so that what starts after the count is left alone. */
async function count(action: Action, open: Filter): Promise<{ count: number; filter: Filter }> {
  const query = { ...open, limit: 1, brief: true };
  const [newest] = (await api.get<Page<Execution>>("executions", { query })).items;
  if (newest === undefined) return { count: 0, filter: open };
  const filter = { ...open, to: new Date(Date.parse(newest.createdAt) + 1).toISOString() };
  const body = { filter, dryRun: true };
  return { ...(await api.post<{ count: number }>(`executions/${action}`, { body })), filter };
}

function BulkDialog(props: { action: Action; filter: Filter; onClose: () => void }): ReactNode {
  const { action, filter, onClose } = props;
  const { verb, doing, tone, effect } = ACTIONS[action];
  const counted = useQuery({
    queryKey: ["dry-run", action, filter],
    queryFn: () => count(action, filter),
    gcTime: 0,
    staleTime: Infinity,
  });
  const apply = useChange(
    () =>
      api.post<{ count: number }>(`executions/${action}`, {
        body: { filter: counted.data?.filter },
      }),
    (done) => {
      toast(`${doing} ${plural(done.count, "execution")}`);
      onClose();
    },
  );
  return (
    <Dialog
      title={`${verb} matching executions`}
      onClose={onClose}
      closeLabel="Close"
      error={apply.error}
      action={{
        label: counted.data ? `${verb} ${plural(counted.data.count, "execution")}` : verb,
        tone,
        run: () => apply.mutate(),
        busy: apply.isPending,
        disabled: !counted.data?.count,
      }}
    >
      <Loaded query={counted}>
        {({ count }) => (
          <p>
            This applies to <strong>{plural(count, "execution")}</strong>. {effect}
          </p>
        )}
      </Loaded>
      <ul className="soft">
        {describeFilter(filter).map((phrase) => (
          <li key={phrase}>{phrase}</li>
        ))}
      </ul>
    </Dialog>
  );
}
