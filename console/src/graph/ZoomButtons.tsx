import { useReactFlow, useViewportStore } from "@xyflow/react";
import { Maximize, ZoomIn, ZoomOut } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../ui/Button";
import styles from "./Graph.module.css";

export function ZoomButtons({ onShowAll }: { onShowAll: () => void }): ReactNode {
  const flow = useReactFlow();
  const percent = useViewportStore((state) => Math.round(state.transform[2] * 100));
  return (
    <div className={styles.zoom} role="group" aria-label="Zoom">
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => void flow.zoomOut()} />
      <Button
        tone="quiet"
        className={styles.percent}
        title="Zoom to full size"
        onClick={() => void flow.zoomTo(1)}
      >
        {percent}%
      </Button>
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => void flow.zoomIn()} />
      <IconButton icon={Maximize} label="Show the whole graph" onClick={onShowAll} />
    </div>
  );
}
