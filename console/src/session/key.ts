import { useSyncExternalStore } from "react";

/** Servers under different prefixes of one host share the browser's storage. */
const NAME = `fermata.key:${location.pathname}`;

export type SignOutCause = "asked" | "refused";

const listeners = new Set<() => void>();
let lastCause: SignOutCause = "asked";

function announce(): void {
  listeners.forEach((listener) => listener());
}

// Another tab has signed in or out.
addEventListener("storage", announce);

export function storedKey(): string | null {
  return sessionStorage.getItem(NAME) ?? localStorage.getItem(NAME);
}

export function signIn(key: string, remember: boolean): void {
  (remember ? localStorage : sessionStorage).setItem(NAME, key);
  announce();
}

export function signOut(cause: SignOutCause): void {
  if (storedKey() === null) return;
  lastCause = cause;
  sessionStorage.removeItem(NAME);
  localStorage.removeItem(NAME);
  announce();
}

export function signOutCause(): SignOutCause {
  return lastCause;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useStoredKey(): string | null {
  return useSyncExternalStore(subscribe, storedKey);
}
