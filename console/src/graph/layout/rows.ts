import type { Drawing } from "./drawing";
import type { Turn } from "./order";
import { COLUMN_GAP } from "./sizes";

/** A place in a row: for a step, or with no drawing for its wire on the way to a lower row. */
export interface Seat {
  turn: Turn;
  drawing?: Drawing;
  /** The seats of the row above that lead here. */
  above: Seat[];
  x: number;
}

/** A passing wire gives way to steps, so that chains of steps stay straight. */
const WIRE_WEIGHT = 1e-6;

/** Moves seats apart by as little as it can. Neighbours that touch move on as one cluster. */
function spread(row: Seat[]): void {
  const clusters: { seats: [Seat, number][]; weight: number; pull: number }[] = [];
  let edge = 0;
  for (const seat of row) {
    const packed = edge + (seat.drawing?.left ?? 0);
    edge = packed + (seat.drawing?.right ?? 0) + COLUMN_GAP;
    const weight = seat.drawing ? 1 : WIRE_WEIGHT;
    const cluster: (typeof clusters)[number] = {
      seats: [[seat, packed]],
      weight,
      pull: weight * (seat.x - packed),
    };
    for (
      let last = clusters.at(-1);
      last && last.pull / last.weight > cluster.pull / cluster.weight;
      last = clusters.at(-1)
    ) {
      clusters.pop();
      cluster.seats.unshift(...last.seats);
      cluster.weight += last.weight;
      cluster.pull += last.pull;
    }
    clusters.push(cluster);
  }
  for (const { seats, weight, pull } of clusters) {
    for (const [seat, packed] of seats) seat.x = Math.round(packed + pull / weight);
  }
}

function meanX(seats: Seat[]): number {
  return seats.reduce((sum, { x }) => sum + x, 0) / Math.max(1, seats.length);
}

/** Seats each step below what it waits for. The last row holds all that lead out of the block. */
export function seatInRows(turns: Turn[], draw: (turn: Turn) => Drawing): Seat[][] {
  const count = Math.max(...turns.map(({ rank }) => rank)) + 1;
  const neededUntil = new Map<Turn, number>();
  for (const { after, rank } of turns) {
    for (const other of after) neededUntil.set(other, Math.max(rank, neededUntil.get(other) ?? 0));
  }
  const rows: Seat[][] = [];
  for (let rank = 0; rank < count; rank++) {
    const previous = rows.at(-1) ?? [];
    const steps = turns
      .filter((turn) => turn.rank === rank)
      .map((turn): Seat => {
        const above = previous.filter((seat) => turn.after.includes(seat.turn));
        return { turn, drawing: draw(turn), above, x: meanX(above) };
      });
    const wires = previous
      .filter(({ turn }) => rank < (neededUntil.get(turn) ?? count))
      .map((seat): Seat => ({ turn: seat.turn, above: [seat], x: seat.x }));
    const row = [...steps, ...wires].sort((a, b) => a.x - b.x);
    if (row.length > 1) spread(row);
    else row.forEach((seat) => (seat.x = 0));
    rows.push(row);
  }
  return rows;
}
