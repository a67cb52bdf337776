import { pointerOf, type Block, type StepNode } from "../outline";
import { blank, elbow, line, place, single, type Drawing, type Passage } from "./drawing";
import { order } from "./order";
import { begun, both, passed, reached } from "./passages";
import { seatInRows, type Seat } from "./rows";
import { EMPTY_BLOCK, INSERT, stepGap, TURN } from "./sizes";

export interface Setting {
  /** With buttons that add steps. */
  editing: boolean;
  /** What a button's name calls the block. */
  title: string;
  drawStep: (node: StepNode) => Drawing;
}

/** A wire from one row to the next. */
interface Link {
  from: number;
  to: number;
  taken: Passage;
  arrow: boolean;
}

/** Whether links that share a horizontal line would seem to join steps that are not joined. */
function misleads(links: Link[]): boolean {
  const low = ({ from, to }: Link) => Math.min(from, to);
  const buses: Link[][] = [];
  let reach = -Infinity;
  for (const link of links.toSorted((a, b) => low(a) - low(b))) {
    if (low(link) > reach) buses.push([]);
    buses.at(-1)?.push(link);
    reach = Math.max(reach, link.from, link.to);
  }
  const ends = (bus: Link[], end: "from" | "to") => new Set(bus.map((link) => link[end])).size;
  return buses.some((bus) => bus.length < ends(bus, "from") * ends(bus, "to"));
}

/** Continues the drawing by the links, which begin `lead` above the height where they may turn. */
function join(drawing: Drawing, links: Link[], lead: number): void {
  const curved = misleads(links);
  const top = drawing.height;
  const straight = links.every(({ from, to }) => from === to);
  drawing.height += lead + (straight ? 0 : curved ? 4 * TURN : TURN + 6);
  for (const { from, to, ...look } of links) {
    const start = { x: from, y: top };
    const end = { x: to, y: drawing.height };
    const points = curved ? [start, end] : elbow(start, top + lead, end);
    drawing.wires.push({ ...look, points, curved });
  }
}

function insertButton(block: Block, index: number, title: string): Drawing {
  const previous = block.steps[index - 1];
  const empty = block.steps.length === 0;
  const { width, height } = empty ? EMPTY_BLOCK : { width: INSERT, height: INSERT };
  const where = previous
    ? `after ${previous.name || "the unnamed step"}`
    : `${empty ? "to" : "at the start of"} ${title}`;
  const part = { kind: "insert", block, index, place: where } as const;
  return single(`insert:${pointerOf(block.path)}:${index}`, part, width, height);
}

/** The steps of a block with the wires into it and out of it. It must have a step. */
export function drawSteps(block: Block, { editing, title, drawStep }: Setting): Drawing {
  const stub = stepGap(editing) - TURN;
  const drawing = blank();
  const buttonOffset = (stepGap(editing) - INSERT) / 2 - 2;

  function withButton(part: Drawing, index: number): Drawing {
    if (!editing) return part;
    const whole = blank();
    place(whole, part);
    place(whole, insertButton(block, index, title), 0, part.height + buttonOffset);
    return { ...whole, height: part.height };
  }

  function linksInto({ turn, drawing: own, above, x }: Seat): Link[] {
    const arrow = own !== undefined;
    if (above.length === 0) return [{ from: 0, to: x, arrow, taken: reached(turn.node) }];
    return above.map((seat) => {
      const left = passed(seat.turn.node);
      return { from: seat.x, to: x, arrow, taken: arrow ? both(left, reached(turn.node)) : left };
    });
  }

  place(drawing, withButton(blank(), 0));
  place(drawing, line(stub, { taken: begun(block) }));
  const rows = seatInRows(order(block.steps), ({ node }) =>
    withButton(drawStep(node), block.steps.indexOf(node) + 1),
  );
  for (const row of rows) {
    join(drawing, row.flatMap(linksInto), TURN);
    const top = drawing.height;
    const height = Math.max(...row.map((seat) => seat.drawing?.height ?? 0)) + stub;
    for (const { turn, drawing: own = blank(), x } of row) {
      place(drawing, own, x, top);
      place(drawing, line(height - own.height, { taken: passed(turn.node) }), x, top + own.height);
    }
  }
  const exits = (rows.at(-1) ?? []).map(({ turn, x }) => ({
    from: x,
    to: 0,
    arrow: false,
    taken: passed(turn.node),
  }));
  join(drawing, exits, editing || exits.length > 1 ? TURN : 0);
  return drawing;
}

export function drawEmptyBlock(block: Block, setting: Setting, taken: Passage): Drawing {
  const drawing = line(TURN, { taken });
  if (setting.editing) {
    place(drawing, insertButton(block, 0, setting.title));
    place(drawing, line(TURN, { taken }));
  }
  return drawing;
}
