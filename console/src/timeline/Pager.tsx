import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/Button";
import { formatCount } from "../ui/words";

export interface Paging {
  /** How many items come before this page. */
  skipped: number;
  shown: number;
  total?: number;
  previous?: () => void;
  next?: () => void;
}

/** Shows nothing while all fits on one page. */
export function Pager({ of, paging }: { of: string; paging: Paging }): ReactNode {
  const { skipped, shown, total, previous, next } = paging;
  if (!previous && !next) return null;
  return (
    <nav className="row" style={{ gap: 2, whiteSpace: "nowrap" }} aria-label={`Pages of ${of}`}>
      <IconButton icon={ChevronLeft} label="Previous page" disabled={!previous} onClick={previous} />
      <span className="soft">
        {shown > 0 && `${formatCount(skipped + 1)}–${formatCount(skipped + shown)}`}
        {total !== undefined && ` of ${formatCount(total)}`}
      </span>
      <IconButton icon={ChevronRight} label="Next page" disabled={!next} onClick={next} />
    </nav>
  );
}
