import {
  Ban,
  CircleCheck,
  CircleDashed,
  CirclePause,
  CirclePlay,
  CircleX,
  SkipForward,
  TimerOff,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import type { ExecutionStatus, StepStatus } from "../api/types";
import type { Tone } from "./Notice";
import styles from "./Status.module.css";

export type AnyStatus = ExecutionStatus | StepStatus;

/** Each status has a shape of its own, so none is told by its colour alone. */
export const STATUSES: Record<AnyStatus, { label: string; icon: LucideIcon }> = {
  pending: { label: "Pending", icon: CircleDashed },
  running: { label: "Running", icon: CirclePlay },
  suspended: { label: "Suspended", icon: CirclePause },
  completed: { label: "Completed", icon: CircleCheck },
  failed: { label: "Failed", icon: CircleX },
  timed_out: { label: "Timed out", icon: TimerOff },
  cancelled: { label: "Cancelled", icon: Ban },
  skipped: { label: "Skipped", icon: SkipForward },
};

export function StatusIcon({ status }: { status: AnyStatus }): ReactNode {
  const { label, icon: Icon } = STATUSES[status];
  return <Icon className={styles.icon} data-status={status} role="img" aria-label={label} />;
}

export function StatusBadge({ status }: { status: AnyStatus }): ReactNode {
  const { label, icon: Icon } = STATUSES[status];
  return (
    <span className={styles.badge} data-status={status}>
      <Icon />
      {label}
    </span>
  );
}

export function Badge(props: { tone?: Tone; title?: string; children: ReactNode }): ReactNode {
  return (
    <span className={styles.badge} data-tone={props.tone ?? "plain"} title={props.title}>
      {props.children}
    </span>
  );
}
