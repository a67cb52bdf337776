import { useSyncExternalStore } from "react";

/** Servers under different prefixes of one host share the browser's storage. */
function itemName(): string {
  return `fermata.key:${location.pathname}`;
}

export type SignOutCause = "asked" | "refused";

const listeners = new Set<() => void>();
let lastCause: SignOutCause = "asked";

function announce(): void {
  listeners.forEach((listener) => listener());
}

export function storedKey(): string | null {
  return sessionStorage.getItem(itemName()) ?? localStorage.getItem(itemName());
}

export function signIn(key: string, remember: boolean): void {
  (remember ? localStorage : sessionStorage).setItem(itemName(), key);
  announce();
}

export function signOut(cause: SignOutCause): void {
  if (storedKey() === null) return;
  lastCause = cause;
  sessionStorage.removeItem(itemName());
  localStorage.removeItem(itemName());
  announce();
}

export function signOutCause(): SignOutCause {
  return lastCause;
}

function subscribe(listener: () => void): () => void {
  // Another tab has signed in or out.
  addEventListener("storage", announce);
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useStoredKey(): string | null {
  return useSyncExternalStore(subscribe, storedKey);
}
