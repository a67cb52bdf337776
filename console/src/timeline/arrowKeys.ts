import type { KeyboardEvent } from "react";

/** Lets the arrow keys, Home and End choose among the buttons of a list that is one tab stop. */
export function chooseByKey(event: KeyboardEvent<HTMLElement>): void {
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  const at = buttons.findIndex((button) => button === event.target);
  const index = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: buttons.length - 1 }[event.key];
  if (index === undefined) return;
  event.preventDefault();
  buttons[index]?.focus();
  buttons[index]?.click();
}
