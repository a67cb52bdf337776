import type { ReactNode } from "react";

/** A description from the server, in which backticks mark code. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split("`").map((part, at) => (at % 2 === 0 ? part : <code key={at}>{part}</code>));
}
