import type { Point, Wire } from "./drawing";

const RADIUS = 10;
const ARROW = 4;

const at = ({ x, y }: Point) => `${x} ${y}`;

/** The point that lies a corner's radius from `from`, or half-way if `to` is too near for that. */
function towards(from: Point, to: Point): Point {
  const share = Math.min(0.5, RADIUS / Math.hypot(to.x - from.x, to.y - from.y));
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** A wire as SVG path data. */
export function wirePath({ points, curved }: Wire): string {
  return points
    .map((point, index) => {
      const before = points[index - 1];
      const after = points[index + 1];
      if (!before) return `M${at(point)}`;
      if (curved) {
        const y = (before.y + point.y) / 2;
        return `C${before.x} ${y} ${point.x} ${y} ${point.x} ${point.y - 2 * ARROW}L${at(point)}`;
      }
      if (!after) return `L${at(point)}`;
      return `L${at(towards(point, before))}Q${at(point)} ${at(towards(point, after))}`;
    })
    .join("");
}

/** The head of a wire's arrow. A wire arrives from above, or from the left. */
export function arrowPath({ points, arrow }: Wire): string {
  const [before, tip] = points.slice(-2);
  if (!arrow || !before || !tip) return "";
  return before.y === tip.y
    ? `M${tip.x - 1} ${tip.y}l${-ARROW - 1} ${-ARROW + 1}v${2 * ARROW - 2}z`
    : `M${tip.x} ${tip.y - 1}l${-ARROW + 1} ${-ARROW - 1}h${2 * ARROW - 2}z`;
}
