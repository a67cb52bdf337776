import type { ReactNode } from "react";
import type { LogEntry } from "../api/types";
import { usePages } from "../api/usePages";
import { SmallPager } from "../timeline/SmallPager";
import { Loaded } from "../ui/Loaded";
import styles from "./EventLog.module.css";
import { EventRow } from "./EventRow";
import filters from "./Filters.module.css";
import { useView } from "./view";

const PAGE = 100;

export function EventLog({ route }: { route: string }): ReactNode {
  const [view, changeView] = useView();
  const order = view.order === "asc" ? "asc" : "desc";
  const pages = usePages<LogEntry>(`${route}/events`, { order }, { size: PAGE });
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
        <SmallPager of="events" pages={pages} shown={pages.page.data?.items.length} />
      </div>
      <Loaded query={pages.page}>
        {({ items }) =>
          items.length === 0 ? (
            <p className={filters.nothing}>Nothing has happened yet.</p>
          ) : (
            <ol key={`${order} ${pages.before}`} className={styles.log} aria-label="Events">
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
