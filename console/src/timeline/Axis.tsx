import type { CSSProperties, ReactNode } from "react";
import { formatDuration, formatExactTime, formatTime } from "../time/format";
import styles from "./Axis.module.css";
import { positionOf, ticksOf, type Place, type Scale } from "./scale";

interface Props {
  scale: Scale;
  now: number | null;
}

interface Division extends Place {
  label: string;
  kind: "tick" | "even" | "break";
  title?: string;
}

/** Nearer to an end of the axis than this, "now" would cover that end's time. */
const ROOM_FOR_TIME = 0.24;
const HOUR = 3_600_000;

export function across({ left, width }: Place): CSSProperties {
  return { left: `${left * 100}%`, width: `${width * 100}%` };
}

/** Days go to the nearest hour, as they do where a deadline is said to be "in 5 d". */
function formatLength(ms: number): string {
  return formatDuration(ms < 24 * HOUR ? ms : Math.round(ms / HOUR) * HOUR);
}

/** An unbroken axis has ticks. On a broken one, each stretch says how long it is. */
function divisionsOf(scale: Scale): Division[] {
  const [only] = scale;
  if (only && scale.length === 1) {
    const length = only.to - only.from;
    return ticksOf(length).map((tick, index, ticks) => ({
      left: tick / length,
      width: ((ticks[index + 1] ?? length) - tick) / length,
      label: tick === 0 ? "0" : formatDuration(tick),
      kind: "tick",
    }));
  }
  return scale.map(({ from, to, left, width, isBreak }) => ({
    left,
    width,
    label: formatLength(to - from),
    kind: isBreak ? "break" : "even",
    title: isBreak ? `${formatLength(to - from)}, drawn shorter than it is` : undefined,
  }));
}

function Moment({ at, hidden }: { at: number | undefined; hidden: boolean }): ReactNode {
  if (at === undefined || hidden) return <span />;
  return <span title={formatExactTime(at)}>{formatTime(at)}</span>;
}

export function Axis({ scale, now }: Props): ReactNode {
  if (scale.length === 0) return <div>All at the same moment</div>;
  const present = now === null ? null : positionOf(scale, now);
  return (
    <div className={styles.axis}>
      <div className={styles.moments}>
        <Moment at={scale[0]?.from} hidden={present !== null && present < ROOM_FOR_TIME} />
        <Moment at={scale.at(-1)?.to} hidden={present !== null && present > 1 - ROOM_FOR_TIME} />
        {present !== null && <b style={{ left: `${present * 100}%` }}>now</b>}
      </div>
      <div className={styles.divisions}>
        {divisionsOf(scale).map((division, index) => (
          <span
            key={index}
            data-kind={division.kind}
            style={across(division)}
            title={division.title}
          >
            <span>{division.label}</span>
          </span>
        ))}
      </div>
    </div>
  );
}

/** The axis's divisions, drawn on down behind the rows. */
export function Grid({ scale, now }: Props): ReactNode {
  return (
    <div className={styles.grid}>
      {divisionsOf(scale).map((division, index) => (
        <span key={index} data-kind={division.kind} style={across(division)} />
      ))}
      {now !== null && <b style={{ left: `${positionOf(scale, now) * 100}%` }} />}
    </div>
  );
}
