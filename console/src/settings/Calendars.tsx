import { CalendarDays } from "lucide-react";
import { useId, type ReactNode } from "react";
import { VIEWER_ZONE } from "../time/format";
import { Labelled } from "../ui/Labelled";
import { plural } from "../ui/words";
import styles from "./forms.module.css";
import { DAYS, describeHours, entries, WEEK, type Day, type Hours } from "./hours";
import { Items } from "./Items";
import type { FieldsProps, Item, Kind } from "./kind";

interface Calendar extends Item {
  timezone: string;
  hours: Hours;
  holidays: string[];
}

type Draft = Record<Day | "timezone" | "holidays", string>;

const OFFICE: Hours = Object.fromEntries(WEEK.slice(0, 5).map((day) => [day, ["09:00-17:00"]]));

function Fields({ draft, onChange }: FieldsProps<Draft>): ReactNode {
  const zones = useId();
  const bind = (key: keyof Draft) => ({
    value: draft[key],
    onChange: (event: { target: { value: string } }) =>
      onChange({ ...draft, [key]: event.target.value }),
  });
  return (
    <div className={styles.grid}>
      <fieldset className={styles.week}>
        <legend>Open hours</legend>
        {WEEK.map((day) => (
          <label key={day}>
            <span>{DAYS[day]}</span>
            <input placeholder="Closed" {...bind(day)} />
          </label>
        ))}
        <p className="soft">Several shifts are written 09:00-12:00, 13:00-17:00.</p>
      </fieldset>
      <div className="stack">
        <Labelled label="Time zone">
          {(control) => <input {...control} list={zones} required {...bind("timezone")} />}
        </Labelled>
        <datalist id={zones}>
          {Intl.supportedValuesOf("timeZone").map((zone) => (
            <option key={zone} value={zone} />
          ))}
        </datalist>
        <Labelled label="Holidays" hint="One date to a line, as in 2027-01-01.">
          {(control) => <textarea {...control} rows={7} {...bind("holidays")} />}
        </Labelled>
      </div>
    </div>
  );
}

const CALENDARS: Kind<Calendar, Draft> = {
  route: "calendars",
  noun: "calendar",
  icon: CalendarDays,
  purpose: (
    <>
      Open hours and holidays. A wait or an approval that names a <code>calendar</code> counts only
      the time in which it is open.
    </>
  ),
  loss: "Steps that name it will fail.",
  summaryLabel: "Open",
  summary: ({ hours, timezone, holidays }) => (
    <>
      {describeHours(hours)}
      <span className="soft">
        {` · ${timezone}`}
        {holidays.length > 0 && ` · ${plural(holidays.length, "holiday")}`}
      </span>
    </>
  ),
  content: ({ timezone, hours, holidays }) => ({ timezone, hours, holidays }),
  wide: true,
  draft: (item) =>
    ({
      ...Object.fromEntries(
        WEEK.map((day) => [day, (item?.hours ?? OFFICE)[day]?.join(", ") ?? ""]),
      ),
      timezone: item?.timezone ?? VIEWER_ZONE,
      holidays: item?.holidays.join("\n") ?? "",
    }) as Draft,
  Fields,
  body: (draft) => ({
    timezone: draft.timezone.trim(),
    hours: Object.fromEntries(
      WEEK.filter((day) => draft[day].trim() !== "").map((day) => [day, entries(draft[day])]),
    ),
    holidays: entries(draft.holidays),
  }),
};

export function Calendars(): ReactNode {
  return <Items kind={CALENDARS} />;
}
