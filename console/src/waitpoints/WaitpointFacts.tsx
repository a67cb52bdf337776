import type { ReactNode } from "react";
import type { Waitpoint } from "../api/types";
import { RelativeTime, Time } from "../time/Time";
import { Approvers } from "./Approvers";
import { deadlineOf } from "./waitpoint";

export function WaitpointFacts({ waitpoint }: { waitpoint: Waitpoint }): ReactNode {
  const deadline = deadlineOf(waitpoint);
  return (
    <>
      <div>
        {deadline === null ? (
          "No deadline"
        ) : (
          <>
            {waitpoint.type === "DELAY" ? "Resumes" : "Times out"} <RelativeTime at={deadline} />,
            on <Time at={deadline} />
          </>
        )}
      </div>
      <Approvers approvers={waitpoint.approvers} />
    </>
  );
}
