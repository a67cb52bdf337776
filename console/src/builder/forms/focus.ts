import { flushSync } from "react-dom";
import { type Path, pointerOf } from "../../graph/outline";

const CONTROL = ":is(input, textarea, select, [contenteditable=true]):not([data-mode])";

/** Makes a change, and then goes to the form's field for the value at the path that it returns. */
export function thenFocus(change: () => Path): void {
  const path = flushSync(change);
  for (let length = path.length; length > 0; length--) {
    const field = document.querySelector(
      `[data-field="${CSS.escape(pointerOf(path.slice(0, length)))}"]`,
    );
    if (!field) continue;
    const control = field.querySelector<HTMLElement>(CONTROL);
    field.scrollIntoView({ block: "nearest" });
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
    return;
  }
}
