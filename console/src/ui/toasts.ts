import { useSyncExternalStore } from "react";

export interface Toast {
  id: number;
  text: string;
}

const SHOWN_MS = 4000;
const listeners = new Set<() => void>();
let toasts: Toast[] = [];
let lastId = 0;

function set(next: Toast[]): void {
  toasts = next;
  listeners.forEach((listener) => listener());
}

/** Confirms, for a few seconds, that something was done. Errors belong beside their cause. */
export function toast(text: string): void {
  const id = ++lastId;
  set([...toasts.slice(-2), { id, text }]);
  setTimeout(() => set(toasts.filter((each) => each.id !== id)), SHOWN_MS);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useToasts(): Toast[] {
  return useSyncExternalStore(subscribe, () => toasts);
}
