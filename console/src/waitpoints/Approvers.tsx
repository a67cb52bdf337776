import { Check, Hourglass, Link2, MailX, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Approver } from "../api/types";
import { useMay } from "../session/caller";
import { Button } from "../ui/Button";
import { CopyButton } from "../ui/CopyButton";
import styles from "./Approvers.module.css";

const FIRST_SHOWN = 6;

function standing({ decision, delivery }: Approver) {
  if (decision === "approved") return { words: "approved", tone: "good", Icon: Check };
  if (decision !== null) return { words: decision, tone: "bad", Icon: X };
  if (delivery === "undeliverable") return { words: "not reached", tone: "warning", Icon: MailX };
  return { words: "yet to answer", tone: "waiting", Icon: Hourglass };
}

/** Who has answered and how, with those who have yet to first. */
export function Approvers({ approvers }: { approvers: Approver[] }): ReactNode {
  const [all, setAll] = useState(false);
  const seesLinks = useMay("operator");
  if (approvers.length === 0) return null;
  const sorted = approvers.toSorted((a, b) => Number(!!a.decision) - Number(!!b.decision));
  const shown = all ? sorted : sorted.slice(0, FIRST_SHOWN);
  return (
    <ul className={styles.approvers} aria-label="Approvers">
      {shown.map((approver) => {
        const { words, tone, Icon } = standing(approver);
        const { approver: name, url, decision, error } = approver;
        return (
          <li key={name} data-tone={tone} title={error?.message}>
            <Icon />
            <span className="clip">{name}</span> <span className="soft">{words}</span>
            {seesLinks && url !== null && decision === null && (
              <CopyButton icon={Link2} label={`Copy the link of ${name}`} text={url} />
            )}
          </li>
        );
      })}
      {shown.length < sorted.length && (
        <li>
          <Button tone="quiet" onClick={() => setAll(true)}>
            {sorted.length - shown.length} more
          </Button>
        </li>
      )}
    </ul>
  );
}
