import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { api, ApiError } from "../api/client";
import mark from "../shell/mark.svg";
import { Button } from "../ui/Button";
import { Labelled } from "../ui/Labelled";
import { Notice } from "../ui/Notice";
import { signIn, signOutCause } from "./key";
import styles from "./SignIn.module.css";

const WRONG_KEY = "This key is not valid. Check that you copied all of it.";

async function check(key: string): Promise<void> {
  // A header cannot carry other characters, and no key has them.
  if (!/^[!-~]+$/.test(key)) throw new Error(WRONG_KEY);
  try {
    await api.get("me", { key });
  } catch (error) {
    throw error instanceof ApiError && error.status === 401 ? new Error(WRONG_KEY) : error;
  }
}

export function SignIn(): ReactNode {
  const [key, setKey] = useState("");
  const [remember, setRemember] = useState(false);
  const attempt = useMutation({ mutationFn: check, onSuccess: (_, key) => signIn(key, remember) });
  return (
    <main className={styles.page}>
      <title>Sign in · Fermata</title>
      <form
        className={styles.card}
        onSubmit={(event) => {
          event.preventDefault();
          attempt.mutate(key.trim());
        }}
      >
        <img src={mark} alt="" width={36} height={36} />
        <h1>Sign in to Fermata</h1>
        {signOutCause() === "refused" && attempt.isIdle && (
          <Notice tone="warning">Your key is no longer valid. Sign in with another.</Notice>
        )}
        <Labelled
          label="API key"
          problem={attempt.error?.message}
          hint={
            <>
              The first start prints an admin key, and keeps it in <code>.fermata/admin-key</code>.
            </>
          }
        >
          {(control) => (
            <input
              {...control}
              type="password"
              autoComplete="current-password"
              autoFocus
              required
              value={key}
              onChange={(event) => setKey(event.target.value)}
            />
          )}
        </Labelled>
        <label className="check">
          <input
            type="checkbox"
            checked={remember}
            onChange={(event) => setRemember(event.target.checked)}
          />
          Stay signed in on this device
        </label>
        <Button type="submit" tone="primary" busy={attempt.isPending}>
          Sign in
        </Button>
      </form>
    </main>
  );
}
