import { CalendarCog, Link2, Play } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Waitpoint } from "../api/types";
import { useMay } from "../session/caller";
import { Button, IconButton } from "../ui/Button";
import { CopyButton } from "../ui/CopyButton";
import { MoveDialog } from "./MoveDialog";
import { ResumeDialog } from "./ResumeDialog";
import { useResumable } from "./waitpoint";

interface Props {
  waitpoint: Waitpoint;
  resume?: boolean;
}

export function WaitpointActions({ waitpoint, resume = true }: Props): ReactNode {
  const [open, setOpen] = useState<"move" | "resume">();
  const resumable = useResumable();
  if (!useMay("operator")) return null;
  const close = () => setOpen(undefined);
  return (
    <>
      {waitpoint.resumeUrl !== null && (
        <CopyButton icon={Link2} label="Copy link" text={waitpoint.resumeUrl} />
      )}
      <IconButton icon={CalendarCog} label="Move deadline" onClick={() => setOpen("move")} />
      {resume && resumable(waitpoint) && (
        <Button icon={Play} onClick={() => setOpen("resume")}>
          Resume
        </Button>
      )}
      {open === "move" && <MoveDialog waitpoint={waitpoint} onClose={close} />}
      {open === "resume" && <ResumeDialog waitpoint={waitpoint} onClose={close} />}
    </>
  );
}
