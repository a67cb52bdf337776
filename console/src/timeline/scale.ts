/** A part of the axis in which time passes evenly. Places are fractions of the axis's width. */
export interface Stretch {
  from: number;
  to: number;
  left: number;
  width: number;
  /** A break is a long quiet time, drawn far shorter than it is. */
  isBreak: boolean;
}

/** Stretches in order, with no gap between them. */
export type Scale = Stretch[];

export interface Place {
  left: number;
  width: number;
}

export const LEAST_WIDTH = 0.008;
const SHORTEST_BREAK_MS = 1000;
/** More would leave no room for their labels. */
const MOST_BREAKS = 10;
/** A break is this many times as long as all the unbroken time together. */
const DWARFS = 6;

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The length from which a gap is a break. */
function breakingLength(gaps: number[]): number {
  let rest = sum(gaps);
  let length = Infinity;
  for (const gap of gaps.toSorted((a, b) => b - a).slice(0, MOST_BREAKS)) {
    rest -= gap;
    if (gap >= SHORTEST_BREAK_MS && rest > 0 && gap > rest * DWARFS) length = gap;
  }
  return length;
}

/** A longer break is still wider, but a week is only four times a second. */
function breakWeight(ms: number): number {
  return Math.log10(ms) - 1;
}

/** An axis from the first moment to the last, with breaks where nothing happens for long. */
export function makeScale(moments: number[]): Scale {
  const sorted = [...new Set(moments)].sort((a, b) => a - b);
  const gaps = sorted.slice(1).map((to, index) => ({ from: sorted[index] ?? to, to }));
  const breaking = breakingLength(gaps.map(({ from, to }) => to - from));

  const parts: { from: number; to: number; isBreak: boolean }[] = [];
  for (const { from, to } of gaps) {
    const isBreak = to - from >= breaking;
    const last = parts.at(-1);
    if (last && !last.isBreak && !isBreak) last.to = to;
    else parts.push({ from, to, isBreak });
  }

  const breaks = parts.filter((part) => part.isBreak).map(({ from, to }) => breakWeight(to - from));
  const unbroken = sum(parts.map(({ from, to, isBreak }) => (isBreak ? 0 : to - from)));
  const breaksShare = breaks.length === 0 ? 0 : Math.min(0.8, 0.5 + 0.08 * breaks.length);
  let left = 0;
  return parts.map((part) => {
    const length = part.to - part.from;
    const width = part.isBreak
      ? (breaksShare * breakWeight(length)) / sum(breaks)
      : ((1 - breaksShare) * length) / unbroken;
    const stretch = { ...part, left, width };
    left += width;
    return stretch;
  });
}

/** From 0 to 1. A moment off the axis is at its nearer end. */
export function positionOf(scale: Scale, at: number): number {
  const stretch = scale.findLast(({ from }) => from <= at);
  if (stretch === undefined) return 0;
  const { from, to, left, width } = stretch;
  return Math.min(1, left + width * Math.min(1, (at - from) / (to - from)));
}

/** Where a bar goes. Even one that took no time is wide enough to see. */
export function placeOf(scale: Scale, from: number, to: number): Place {
  const left = positionOf(scale, from);
  const width = Math.max(LEAST_WIDTH, positionOf(scale, to) - left);
  return { left: Math.min(left, 1 - width), width };
}

const MOST_TICKS = 6;
const TICK_STEPS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500],
  ...[1, 2, 5, 10, 15, 30].map((seconds) => seconds * 1000),
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * 60_000),
  ...[1, 2, 3, 6, 12].map((hours) => hours * 3_600_000),
  ...[1, 2, 7, 14, 30, 90, 365, 3650].map((days) => days * 86_400_000),
];

/** Round lengths of time, from 0, that divide an unbroken axis. */
export function ticksOf(length: number): number[] {
  const step = TICK_STEPS.find((each) => each * MOST_TICKS >= length) ?? length;
  return Array.from({ length: Math.ceil(length / step) }, (_, index) => index * step);
}
