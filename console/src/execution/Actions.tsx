import { CircleStop, Play, RotateCw } from "lucide-react";
import { useState, type ReactNode } from "react";
import { api } from "../api/client";
import { useChange } from "../api/queries";
import { isFinal, type Waitpoint } from "../api/types";
import { useMay } from "../session/caller";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { toast } from "../ui/toasts";
import { ResumeDialog } from "../waitpoints/ResumeDialog";
import { useResumable } from "../waitpoints/waitpoint";
import type { Progress } from "./progress";
import { StopDialog } from "./StopDialog";
import { NO_STEP, useView } from "./view";

/** The dialogs outlast their buttons, so a live change takes nothing from under the user's hands. */
export function Actions({
  progress,
  deleted,
}: {
  progress: Progress;
  deleted: boolean;
}): ReactNode {
  const { execution, route, waits } = progress;
  const mayOperate = useMay("operator");
  const resumable = useResumable();
  const [, changeView] = useView();
  const [resuming, setResuming] = useState<Waitpoint | null>(null);
  const [stopping, setStopping] = useState(false);
  const retry = useChange(
    () => api.post(`${route}/retry`),
    () => {
      toast("Retrying from the step that failed");
      changeView(NO_STEP);
    },
  );
  if (!mayOperate) return null;
  const sole = waits.length === 1 ? waits[0]?.waitpoint : undefined;
  return (
    <>
      {sole && resumable(sole) && (
        <Button tone="resume" icon={Play} onClick={() => setResuming(sole)}>
          Resume
        </Button>
      )}
      {!isFinal(execution.status) && (
        <Button icon={CircleStop} onClick={() => setStopping(true)}>
          Stop
        </Button>
      )}
      {execution.status === "failed" && !deleted && (
        <Button
          tone="primary"
          icon={RotateCw}
          busy={retry.isPending}
          onClick={() => retry.mutate()}
        >
          Retry
        </Button>
      )}
      {resuming && <ResumeDialog waitpoint={resuming} onClose={() => setResuming(null)} />}
      {stopping && <StopDialog progress={progress} onClose={() => setStopping(false)} />}
      {retry.error && (
        <Dialog title="It could not be retried" error={retry.error} onClose={retry.reset}>
          {null}
        </Dialog>
      )}
    </>
  );
}
