import { useUrlState } from "../shell/useUrlState";
import type { Progress } from "./progress";
import { statusOf } from "./standing";

/**
 * What the URL says about the view. `show` and `within` narrow the timeline, and `only` and
 * `iteration` the runs of the selected `step`.
 */
const KEYS = ["tab", "order", "show", "within", "step", "run", "only", "iteration"] as const;

export type View = Record<(typeof KEYS)[number], string>;

export const NO_STEP = { step: "", run: "", only: "", iteration: "" } satisfies Partial<View>;

/** A key that the URL lacks is blank. */
export function useView(): [View, (change: Partial<View>) => void] {
  const [params, change] = useUrlState();
  const view = Object.fromEntries(KEYS.map((key) => [key, params.get(key) ?? ""])) as View;
  return [view, change];
}

/** Selects a step, and of its runs those that give it the status with which it is drawn. */
export function selecting(name: string, { execution, steps }: Progress): Partial<View> {
  const step = steps.find((each) => each.name === name);
  const status = step && statusOf(step, execution.status);
  return { ...NO_STEP, step: name, only: status && status !== step.latest.status ? status : "" };
}
