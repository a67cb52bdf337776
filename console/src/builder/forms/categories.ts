import type { StepType } from "../../api/stepTypes";
import type { Tone } from "../../ui/Notice";

export const CATEGORIES: { id: StepType["category"]; label: string; tone: Tone }[] = [
  { id: "wait", label: "Waiting", tone: "waiting" },
  { id: "call", label: "Calls", tone: "info" },
  { id: "control", label: "Control", tone: "plain" },
  { id: "plugin", label: "Plug-ins", tone: "plain" },
];
