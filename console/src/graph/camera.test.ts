import { expect, test } from "vitest";
import { firstView, viewWith } from "./camera";

const pane = { width: 600, height: 800 };
const graphOf = (width: number, height: number) => ({ x: -width / 2, y: 0, width, height });
const cardAt = (y: number) => ({ x: -130, y, width: 260, height: 50 });

test("a graph that nearly fits is shown whole", () => {
  expect(firstView(graphOf(260, 940), pane).zoom).toBe(0.8);
});

test("a long graph is shown from its start, at full size", () => {
  expect(firstView(graphOf(260, 9000), pane)).toEqual({ x: 300, y: 24, zoom: 1 });
});

test("a wide graph is not made too small to read", () => {
  expect(firstView(graphOf(5000, 400), pane).zoom).toBe(0.75);
});

test("the view moves only for a step that is not in full sight", () => {
  const view = { x: 300, y: 0, zoom: 1 };
  expect(viewWith(cardAt(700), view, pane)).toBe(view);
  expect(viewWith(cardAt(780), view, pane)).toEqual({ ...view, y: -54 });
  expect(viewWith(cardAt(5000), view, pane)).toEqual({ ...view, y: -4625 });
});
