import type { PointerEvent, ReactNode } from "react";
import styles from "./Builder.module.css";

const LEAST = 20;
const MOST = 80;

interface Props {
  label: string;
  /** The percentage of the parent's width that lies to its left. */
  share: number;
  onChange: (share: number) => void;
}

export function Splitter({ label, share, onChange }: Props): ReactNode {
  const moveTo = (next: number) => onChange(Math.min(MOST, Math.max(LEAST, next)));
  function drag({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>): void {
    const box = currentTarget.parentElement?.getBoundingClientRect();
    if (box && currentTarget.hasPointerCapture(pointerId))
      moveTo(((clientX - box.left) / box.width) * 100);
  }
  return (
    <div
      className={styles.splitter}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={Math.round(share)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={({ key }) => moveTo(share + ({ ArrowLeft: -5, ArrowRight: 5 }[key] ?? 0))}
    />
  );
}
