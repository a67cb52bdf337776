import { useEffect } from "react";
import { useLocation } from "react-router";
import { useEditing } from "./context";

/** Browsers limit how often a page may change its URL, and a name changes with each keystroke. */
const REST_MS = 250;

/** This goes around the router, where it would call off a navigation that has just begun. */
function record(view: string, name: string | undefined): void {
  const [path, query] = location.hash.slice(1).split("?");
  if (path !== view) return;
  const params = new URLSearchParams(query);
  if (name) params.set("step", name);
  else params.delete("step");
  const url = new URL(location.href);
  url.hash = params.size > 0 ? `${path}?${params}` : path;
  if (url.href !== location.href) history.replaceState(history.state, "", url);
}

/** Keeps `?step=` and the selected step alike, whichever of them changes. */
export function useSelectionInUrl(): void {
  const { draft, steps, selected } = useEditing();
  const place = useLocation();
  const name = steps.find(({ pointer }) => pointer === selected)?.name;

  useEffect(() => {
    const wanted = new URLSearchParams(place.search).get("step");
    const step = draft.state().steps.find((each) => each.name === wanted);
    if (step) draft.select(step);
  }, [draft, place]);

  useEffect(() => {
    const timer = setTimeout(() => record(place.pathname, name), REST_MS);
    return () => clearTimeout(timer);
  }, [place, name]);
}
