const UNITS: [string, number][] = [
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["min", 60_000],
  ["s", 1000],
];

/** The two largest units, as in "3 d 4 h". */
export function formatDuration(ms: number): string {
  if (ms < 1000) return `${Math.max(0, Math.round(ms))} ms`;
  if (ms < 10_000) return `${Math.floor(ms / 100) / 10} s`;
  const first = UNITS.findIndex(([, size]) => ms >= size);
  let rest = ms;
  return UNITS.slice(first, first + 2)
    .flatMap(([unit, size]) => {
      const count = Math.floor(rest / size);
      rest -= count * size;
      return count === 0 ? [] : [`${count} ${unit}`];
    })
    .join(" ");
}

/** "in 2 d 3 h" or "5 min ago". Seconds show only within the minute. */
export function formatRelative(at: number, now: number): string {
  const gap = Math.abs(at - now);
  if (gap < 5000) return at - now > 1500 ? "in a moment" : "just now";
  const grain = gap < 60_000 ? 1000 : gap < 86_400_000 ? 60_000 : 3_600_000;
  const length = formatDuration(Math.round(gap / grain) * grain);
  return at > now ? `in ${length}` : `${length} ago`;
}

const CLOCK = { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" } as const;
const THIS_YEAR = new Intl.DateTimeFormat(undefined, CLOCK);
const OTHER_YEAR = new Intl.DateTimeFormat(undefined, { ...CLOCK, year: "numeric" });
const EXACT = new Intl.DateTimeFormat(undefined, {
  ...CLOCK,
  weekday: "short",
  year: "numeric",
  second: "2-digit",
  fractionalSecondDigits: 3,
  timeZoneName: "short",
});

export const VIEWER_ZONE: string = EXACT.resolvedOptions().timeZone;

/** To the minute, in the viewer's zone. */
export function formatTime(at: string | number): string {
  const date = new Date(at);
  return (date.getFullYear() === new Date().getFullYear() ? THIS_YEAR : OTHER_YEAR).format(date);
}

/** To the millisecond, with the viewer's zone named. */
export function formatExactTime(at: string | number): string {
  return EXACT.format(new Date(at));
}

/** The value of a `datetime-local` input that shows this moment, or "" if it is none. */
export function toLocalInput(at: string | number): string {
  const date = new Date(at);
  if (Number.isNaN(date.getTime())) return "";
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function fromLocalInput(value: string): string | undefined {
  const date = new Date(value);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}
