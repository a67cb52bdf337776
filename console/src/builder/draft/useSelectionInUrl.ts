import { useEffect, useEffectEvent } from "react";
import { useNavigation, useSearchParams } from "react-router";
import { useEditing } from "./context";
import { useDebounced } from "./useDebounced";

/** Browsers limit how often a page may change its URL, and a name changes with each keystroke. */
const REST_MS = 250;

/** Keeps `?step=` and the selected step alike, whichever of them changes. */
export function useSelectionInUrl(): void {
  const { draft, steps, selected } = useEditing();
  const [params, setParams] = useSearchParams();
  const leaving = useNavigation().state !== "idle";
  const inUrl = params.get("step");
  const name = steps.find(({ pointer }) => pointer === selected)?.name || null;
  const settled = useDebounced(name, REST_MS);

  const follow = useEffectEvent(() => {
    const step = steps.find((each) => each.name === inUrl);
    if (step && inUrl !== settled && inUrl !== name) draft.select(step);
  });
  useEffect(() => follow(), [inUrl]);

  const record = useEffectEvent(() => {
    const now = draft.state();
    const stands =
      (now.steps.find(({ pointer }) => pointer === now.selected)?.name || null) === settled;
    if (leaving || !stands || settled === inUrl) return;
    const next = new URLSearchParams(params);
    if (settled === null) next.delete("step");
    else next.set("step", settled);
    setParams(next, { replace: true });
  });
  useEffect(() => record(), [settled, inUrl]);
}
