export interface Paced {
  request: () => void;
  stop: () => void;
}

/** After work that took a second, three more pass, so a busy server is asked less often. */
const REST_PER_WORK = 3;

/** Runs `work` at once, and once more, after a rest, for all the requests that came meanwhile. */
export function pace(work: () => Promise<unknown>, leastRestMs: number): Paced {
  let busy = false;
  let again = false;
  let stopped = false;

  function request(): void {
    again = busy;
    if (busy || stopped) return;
    busy = true;
    const began = Date.now();
    const rest = () =>
      setTimeout(
        () => {
          busy = false;
          if (again) request();
        },
        Math.max(leastRestMs, (Date.now() - began) * REST_PER_WORK),
      );
    work().then(rest, rest);
  }

  return { request, stop: () => (stopped = true) };
}
