import { useEffect, type ReactNode } from "react";
import { queryClient, useRead } from "../api/queries";
import type { Caller } from "../api/types";
import { LiveConnection } from "../live/LiveConnection";
import { Loaded } from "../ui/Loaded";
import { CallerContext } from "./caller";
import { useStoredKey } from "./key";
import { SignIn } from "./SignIn";

/** Shows its children to whoever has signed in, and the sign-in screen to others. */
export function Session({ children }: { children: ReactNode }): ReactNode {
  const key = useStoredKey();
  // What one key has read must not be shown to the next.
  useEffect(() => (key === null ? undefined : () => void queryClient.resetQueries()), [key]);
  return key === null ? (
    <SignIn />
  ) : (
    <SignedIn key={key} apiKey={key}>
      {children}
    </SignedIn>
  );
}

function SignedIn({ apiKey, children }: { apiKey: string; children: ReactNode }): ReactNode {
  const me = useRead<Caller>("me");
  return (
    <Loaded query={me}>
      {(caller) => (
        <CallerContext value={caller}>
          <LiveConnection apiKey={apiKey}>{children}</LiveConnection>
        </CallerContext>
      )}
    </Loaded>
  );
}
