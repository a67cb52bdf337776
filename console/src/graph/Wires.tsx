import { ViewportPortal } from "@xyflow/react";
import type { ReactNode } from "react";
import styles from "./Graph.module.css";
import type { Wire } from "./layout/drawing";
import { arrowPath, wirePath } from "./layout/wirePath";
import { useScene } from "./scene";

function Bundle({ wires, className }: { wires: Wire[]; className?: string }): ReactNode {
  const dashed = wires.filter((wire) => wire.dashed);
  const solid = wires.filter((wire) => !wire.dashed);
  return (
    <g className={className}>
      <path d={dashed.map(wirePath).join("")} fill="none" strokeDasharray="3 5" />
      <path d={solid.map(wirePath).join("")} fill="none" />
      <path d={wires.map(arrowPath).join("")} fill="currentColor" />
    </g>
  );
}

/** Wires fork and join between nodes, which React Flow's edges cannot, so they are one picture. */
export function Wires({ wires }: { wires: Wire[] }): ReactNode {
  const { marks } = useScene();
  const isTaken = (wire: Wire) => wire.taken((node) => marks.get(node.pointer)?.status);
  return (
    <ViewportPortal>
      <svg className={styles.wires} aria-hidden>
        <Bundle wires={wires.filter((wire) => !isTaken(wire))} />
        <Bundle wires={wires.filter(isTaken)} className={styles.taken} />
      </svg>
    </ViewportPortal>
  );
}
