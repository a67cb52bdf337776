import { describe, expect, test } from "vitest";
import { LEAST_WIDTH, makeScale, placeOf, positionOf, ticksOf } from "./scale";

const START = Date.parse("2027-03-01T09:00:00Z");
const HOUR = 3_600_000;
const WEEK = 168 * HOUR;
const ROUNDING = 1e-9;

/** The moments at which steps of these lengths follow each other. */
function momentsOf(...lengths: number[]): number[] {
  let at = START;
  return [at, ...lengths.map((length) => (at += length))];
}

function breaksOf(moments: number[]): number[] {
  return makeScale(moments).flatMap(({ from, to, isBreak }) => (isBreak ? [to - from] : []));
}

function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** Runs from no time to months, which follow or overlap each other. */
function randomRuns(random: () => number): [number, number][] {
  const longShare = random() ** 3;
  const runs: [number, number][] = [];
  for (let left = 1 + Math.floor(random() ** 2 * 200); left > 0; left--) {
    const earlier = random() < 0.8 ? runs.at(-1) : runs[Math.floor(random() * runs.length)];
    const from = earlier?.[random() < 0.8 ? 1 : 0] ?? START;
    const digits = random() < longShare ? 3 + random() * 7 : random() * 3 - 1;
    runs.push([from, from + Math.floor(10 ** digits)]);
  }
  return runs;
}

describe("the time scale", () => {
  test("gives millisecond steps room beside a week's wait", () => {
    const moments = momentsOf(20, 60, WEEK, 20);
    const scale = makeScale(moments);
    const short = placeOf(scale, moments[0], moments[1]).width;

    expect(breaksOf(moments)).toEqual([WEEK]);
    expect(short).toBeGreaterThan(0.05);
    expect(placeOf(scale, moments[1], moments[2]).width).toBeCloseTo(3 * short);
  });

  test("breaks at each of several waits, and draws the longer wider", () => {
    const moments = momentsOf(5, HOUR, 5, WEEK, WEEK, 5);
    const [hour, week] = makeScale(moments).filter(({ isBreak }) => isBreak);

    expect(breaksOf(moments)).toEqual([HOUR, WEEK, WEEK]);
    expect(week.width).toBeGreaterThan(hour.width);
  });

  test("stays unbroken where lengths are alike, or all short", () => {
    expect(breaksOf(momentsOf(HOUR, 2 * HOUR, 0, HOUR))).toEqual([]);
    expect(breaksOf(momentsOf(1, 900))).toEqual([]);
  });

  test("places a run on an axis of no length", () => {
    expect(placeOf(makeScale([START]), START, START)).toEqual({ left: 0, width: LEAST_WIDTH });
  });

  test("keeps order, stays within bounds and shows every run, whatever the history", () => {
    const random = seeded(4711);
    let broken = 0;
    for (let round = 0; round < 500; round++) {
      const runs = randomRuns(random);
      const moments = [...new Set(runs.flat())].sort((a, b) => a - b);
      const scale = makeScale(runs.flat());
      const positions = moments.map((at) => positionOf(scale, at));
      const places = runs.map(([from, to]) => placeOf(scale, from, to));
      const faults = {
        outOfOrder: positions.filter((each, index) => index > 0 && !(each > positions[index - 1])),
        outOfBounds: places.filter(
          ({ left, width }) => !(left >= 0 && left + width <= 1 + ROUNDING),
        ),
        unseen: places.filter(({ width }) => !(width >= LEAST_WIDTH)),
      };

      expect(faults, `round ${round}`).toEqual({ outOfOrder: [], outOfBounds: [], unseen: [] });
      expect(positionOf(scale, START - WEEK)).toBe(0);
      expect(positionOf(scale, Infinity)).toBeCloseTo(moments.length > 1 ? 1 : 0);
      if (scale.some(({ isBreak }) => isBreak)) broken++;
    }
    expect(broken).toBeGreaterThan(100);
  });

  test("has ticks at round lengths", () => {
    expect(ticksOf(430)).toEqual([0, 100, 200, 300, 400]);
    expect(ticksOf(20 * HOUR)).toEqual([0, 6 * HOUR, 12 * HOUR, 18 * HOUR]);
  });
});
