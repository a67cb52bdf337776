import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { LogEntry } from "../api/types";
import { formatExactTime } from "../time/format";
import { formatScope } from "../timeline/rows";
import { JsonView } from "../ui/JsonView";
import styles from "./EventLog.module.css";
import { gistOf, kindOf, scopeOf } from "./events";

const TO_THE_SECOND = new Intl.DateTimeFormat(undefined, {
  day: "numeric",
  month: "short",
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
});

export function EventRow({ entry }: { entry: LogEntry }): ReactNode {
  const [open, setOpen] = useState(false);
  const [label, tone] = kindOf(entry);
  return (
    <li>
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <ChevronRight />
          <time dateTime={entry.at} title={formatExactTime(entry.at)}>
            {TO_THE_SECOND.format(new Date(entry.at))}
          </time>
          <span className={styles.kind} data-tone={tone}>
            {label}
          </span>
          <span className="clip">
            {entry.step} <span className="soft">{formatScope(scopeOf(entry))}</span>
          </span>
          <span className="clip soft">{gistOf(entry)}</span>
        </summary>
        {open && <JsonView label="Event" value={entry} />}
      </details>
    </li>
  );
}
