import type { UseQueryResult } from "@tanstack/react-query";
import { useState } from "react";
import type { Query } from "../api/client";
import { useRead } from "../api/queries";
import type { Page } from "../api/types";
import type { Paging } from "../timeline/Pager";

interface Turn {
  cursor: string;
  skipped: number;
}

/** One page of a list that is too long to read whole. Another query begins at its first page. */
export function usePages<T>(
  route: string,
  query: Query,
  enabled = true,
): [UseQueryResult<Page<T>>, Paging] {
  const list = JSON.stringify([route, query]);
  const [place, setPlace] = useState({ list, turns: [] as Turn[] });
  if (place.list !== list) setPlace({ list, turns: [] });
  const turns = place.list === list ? place.turns : [];
  const { cursor, skipped = 0 } = turns.at(-1) ?? {};

  const read = useRead<Page<T>>(route, { ...query, cursor }, { enabled, keepPrevious: true });
  const shown = read.data?.items.length ?? 0;
  const nextCursor = read.data?.nextCursor;
  function turnTo(next: string): void {
    if (read.isPlaceholderData) return;
    setPlace({ list, turns: [...turns, { cursor: next, skipped: skipped + shown }] });
  }
  return [
    read,
    {
      skipped,
      shown,
      previous: turns.length > 0 ? () => setPlace({ list, turns: turns.slice(0, -1) }) : undefined,
      next: nextCursor ? () => turnTo(nextCursor) : undefined,
    },
  ];
}
