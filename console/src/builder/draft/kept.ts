import type { Base, DraftState } from "./Draft";

interface Kept {
  base: Base;
  text: string;
}

/** Where a draft is kept in this tab, so that it outlasts a reload or a key that is refused. */
export function shelfOf(workspace: string, workflow: string): string {
  return `fermata.draft:${location.pathname}:${workspace}:${workflow}`;
}

export function readKept(shelf: string): Kept | null {
  return JSON.parse(sessionStorage.getItem(shelf) ?? "null") as Kept | null;
}

export function forget(shelf: string): void {
  sessionStorage.removeItem(shelf);
}

export function keep(shelf: string, { dirty, base, source }: DraftState): void {
  if (!dirty) return forget(shelf);
  try {
    sessionStorage.setItem(shelf, JSON.stringify({ base, text: source.text } satisfies Kept));
  } catch {
    // The storage is full, and an older text would mislead.
    forget(shelf);
  }
}
