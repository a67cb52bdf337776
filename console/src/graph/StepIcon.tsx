import {
  AlarmClock,
  Box,
  CirclePause,
  CircleStop,
  Globe,
  GitFork,
  Group,
  Hourglass,
  Link,
  LogOut,
  Mail,
  Merge,
  MessageSquare,
  OctagonX,
  Puzzle,
  Radio,
  RadioTower,
  Repeat,
  Reply,
  ShieldCheck,
  Signpost,
  Split,
  UserCheck,
  Variable,
  Webhook,
  Workflow,
  type LucideIcon,
} from "lucide-react";
import { createElement, type ReactNode } from "react";

/** By the part of a type's name before any dot. */
const ICONS = new Map<string, LucideIcon>(
  Object.entries({
    delay: Hourglass,
    wait: AlarmClock,
    generate_callback: Link,
    wait_for_callback: Webhook,
    suspend: CirclePause,
    respond: Reply,
    wait_for_event: Radio,
    emit: RadioTower,
    approval: UserCheck,
    condition: Split,
    "if-else": Split,
    switch: Signpost,
    fork: GitFork,
    merge: Merge,
    loop: Repeat,
    break: LogOut,
    group: Group,
    try: ShieldCheck,
    set: Variable,
    workflow: Workflow,
    fail: OctagonX,
    stop: CircleStop,
    task: Box,
    http: Globe,
    email: Mail,
    gmail: Mail,
    sendEmail: Mail,
    slack: MessageSquare,
  }),
);

/** These are drawn flowing up, and the graph flows down. */
const UPWARD = new Set([Split, Merge, GitFork]);

export function StepIcon({ type }: { type: string }): ReactNode {
  const icon = ICONS.get(type.split(".")[0] ?? "") ?? Puzzle;
  return createElement(icon, { style: UPWARD.has(icon) ? { rotate: "180deg" } : undefined });
}
