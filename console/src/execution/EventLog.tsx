import type { ReactNode } from "react";
import type { LogEntry } from "../api/types";
import { Pager } from "../timeline/Pager";
import { Loaded } from "../ui/Loaded";
import styles from "./EventLog.module.css";
import { EventRow } from "./EventRow";
import filters from "./Filters.module.css";
import { usePages } from "./usePages";
import { useView } from "./view";

const PAGE = 100;

export function EventLog({ route }: { route: string }): ReactNode {
  const [view, changeView] = useView();
  const order = view.order === "asc" ? "asc" : "desc";
  const [read, paging] = usePages<LogEntry>(`${route}/events`, { order, limit: PAGE });
  return (
    <>
      <div className={filters.filters}>
        <select
          aria-label="Order of events"
          value={order}
          onChange={({ target }) => changeView({ order: target.value })}
        >
          <option value="desc">Newest first</option>
          <option value="asc">Oldest first</option>
        </select>
        <Pager of="events" paging={paging} />
      </div>
      <Loaded query={read}>
        {({ items }) =>
          items.length === 0 ? (
            <p className={filters.nothing}>Nothing has happened yet.</p>
          ) : (
            <ol key={`${order} ${paging.skipped}`} className={styles.log} aria-label="Events">
              {items.map((entry) => (
                <EventRow key={entry.seq} entry={entry} />
              ))}
            </ol>
          )
        }
      </Loaded>
    </>
  );
}
