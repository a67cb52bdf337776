import { useReactFlow, useViewportStore, type CoordinateExtent } from "@xyflow/react";
import { useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { firstView, showsAnyOf, viewWith, wholeView, type Size } from "./camera";
import type { Box } from "./layout/drawing";

export interface Camera {
  /** To be called when React Flow can take a viewport. */
  begin: () => void;
  ready: boolean;
  /** Keeps some of the graph in sight, however far one scrolls. */
  extent: CoordinateExtent;
  reveal: (box: Box) => void;
  showAll: () => void;
}

const KEPT_IN_SIGHT = 120;

/**
 * Moves the view only when it must: at first, to follow the selection, when the pane is resized,
 * and when an edit leaves nothing in sight.
 */
export function useCamera(bounds: Box, selection?: { id: string; box: Box }, lead?: Box): Camera {
  const flow = useReactFlow();
  const width = useViewportStore((state) => state.width);
  const height = useViewportStore((state) => state.height);
  const zoom = useViewportStore((state) => state.transform[2]);
  const pane: Size = { width, height };
  const [ready, setReady] = useState(false);
  const lastWidth = useRef<number>(null);

  const adjust = useEffectEvent((follow: boolean) => {
    const current = flow.getViewport();
    const first = lastWidth.current === null;
    let view = { ...current, x: current.x + (width - (lastWidth.current ?? width)) / 2 };
    lastWidth.current = width;
    if (first || !showsAnyOf(bounds, view, pane)) view = firstView(bounds, pane);
    const wanted = selection?.box ?? (first ? lead : undefined);
    if (follow && wanted) view = viewWith(wanted, view, pane);
    void flow.setViewport(view);
  });
  useEffect(() => {
    if (ready) adjust(true);
  }, [ready, selection?.id, width, height]);
  useEffect(() => {
    if (ready) adjust(false);
  }, [ready, bounds.x, bounds.width, bounds.height]);

  const extent = useMemo((): CoordinateExtent => {
    const across = Math.max(0, width - KEPT_IN_SIGHT) / zoom;
    const down = Math.max(0, height - KEPT_IN_SIGHT) / zoom;
    return [
      [bounds.x - across, bounds.y - down],
      [bounds.x + bounds.width + across, bounds.y + bounds.height + down],
    ];
  }, [bounds, width, height, zoom]);

  return {
    begin: () => setReady(true),
    ready,
    extent,
    reveal: (box) => void flow.setViewport(viewWith(box, flow.getViewport(), pane)),
    showAll: () => void flow.setViewport(wholeView(bounds, pane)),
  };
}
