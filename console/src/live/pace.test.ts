import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { pace } from "./pace";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("a burst of requests gives one run at once and one after the rest", async () => {
  const work = vi.fn(async () => {});
  const paced = pace(work, 1000);
  for (let i = 0; i < 100; i++) paced.request();
  expect(work).toHaveBeenCalledTimes(1);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(work).toHaveBeenCalledTimes(2);
});

test("slow work rests three times as long as it took, also when it fails", async () => {
  const work = vi.fn(() => new Promise((_, reject) => setTimeout(reject, 2000)));
  const paced = pace(work, 1000);
  paced.request();
  paced.request();
  await vi.advanceTimersByTimeAsync(7999);
  expect(work).toHaveBeenCalledTimes(1);
  await vi.advanceTimersByTimeAsync(1);
  expect(work).toHaveBeenCalledTimes(2);
});
