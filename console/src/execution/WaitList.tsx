import { CirclePause } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Pager } from "../timeline/Pager";
import { usePageOf } from "../timeline/usePageOf";
import { formatCount } from "../ui/words";
import { WaitpointActions } from "../waitpoints/WaitpointActions";
import { WaitpointFacts } from "../waitpoints/WaitpointFacts";
import { StepLink } from "./StepLink";
import styles from "./WaitNotice.module.css";
import type { Wait } from "./waits";

const PAGE = 20;
const FEW = 3;
/** The most that the API gives with an execution. */
const MOST_WAITPOINTS = 1000;

function mentions({ step, waitpoint }: Wait, words: string): boolean {
  return [step, waitpoint.reason, ...waitpoint.approvers.map(({ approver }) => approver)]
    .concat(JSON.stringify(waitpoint.metadata))
    .some((text) => text.toLowerCase().includes(words.trim().toLowerCase()));
}

export function WaitList({ waits }: { waits: Wait[] }): ReactNode {
  const [words, setWords] = useState("");
  const [page, paging] = usePageOf(
    waits.filter((wait) => mentions(wait, words)),
    PAGE,
  );
  return (
    <section className={styles.several} data-tone="waiting" aria-label="Waitpoints">
      <div className={styles.head}>
        <CirclePause />
        <strong className="grow" role="status">
          Waiting for {waits.length >= MOST_WAITPOINTS && "at least "}
          {formatCount(waits.length)} things
        </strong>
        <Pager of="waitpoints" paging={paging} />
        {(waits.length > FEW || words !== "") && (
          <input
            type="search"
            aria-label="Find a waitpoint"
            placeholder="Step, reason or approver"
            value={words}
            onChange={({ target }) => setWords(target.value)}
          />
        )}
      </div>
      <ul key={paging.skipped}>
        {page.map(({ waitpoint, step }) => (
          <li key={waitpoint.id}>
            <div className={styles.title}>
              <span className={styles.reason}>{waitpoint.reason}</span>
              <span className={styles.step}>
                at <StepLink step={step} />
              </span>
            </div>
            <div className={styles.facts}>
              <WaitpointFacts waitpoint={waitpoint} />
            </div>
            <div className="row">
              <WaitpointActions waitpoint={waitpoint} />
            </div>
          </li>
        ))}
        {page.length === 0 && <li className="soft">No waitpoint mentions that.</li>}
      </ul>
    </section>
  );
}
