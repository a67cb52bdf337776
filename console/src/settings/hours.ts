export const DAYS = {
  mon: "Monday",
  tue: "Tuesday",
  wed: "Wednesday",
  thu: "Thursday",
  fri: "Friday",
  sat: "Saturday",
  sun: "Sunday",
};
export type Day = keyof typeof DAYS;
export const WEEK = Object.keys(DAYS) as Day[];

export type Hours = Partial<Record<Day, string[]>>;

/** As in "Mon–Fri 09:00-17:00; Sat 10:00-12:00". */
export function describeHours(hours: Hours): string {
  const runs: { first: Day; last: Day; shifts: string }[] = [];
  for (const day of WEEK) {
    const shifts = hours[day]?.join(", ") ?? "";
    const run = runs.at(-1);
    if (run?.shifts === shifts) run.last = day;
    else runs.push({ first: day, last: day, shifts });
  }
  const short = (day: Day) => DAYS[day].slice(0, 3);
  return runs
    .filter(({ shifts }) => shifts !== "")
    .map(({ first, last, shifts }) =>
      first === last ? `${short(first)} ${shifts}` : `${short(first)}–${short(last)} ${shifts}`,
    )
    .join("; ");
}

/** The entries of a typed list. The server judges each, and names one that is wrong. */
export function entries(text: string): string[] {
  return text
    .replaceAll(/ *[-–] */g, "-")
    .split(/[\s,;]+/)
    .filter((entry) => entry !== "");
}
