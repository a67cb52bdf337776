import { useState } from "react";
import type { Paging } from "./SmallPager";

/** One page of a list that is all at hand. If the list shrinks, its last page shows. */
export function usePageOf<T>(items: T[], size: number): [T[], Paging] {
  const [wanted, setWanted] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const index = Math.min(wanted, last);
  const page = items.slice(index * size, (index + 1) * size);
  return [
    page,
    {
      before: index * size,
      previous: index > 0 ? () => setWanted(index - 1) : undefined,
      next: index < last ? () => setWanted(index + 1) : undefined,
    },
  ];
}
