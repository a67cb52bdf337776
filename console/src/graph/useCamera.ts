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
 * and when an edit leaves nothing in sight. With no selection, the first view shows `lead`.
 */
export function useCamera(bounds: Box, selection?: { id: string; box: Box }, lead?: Box): Camera {
  const flow = useReactFlow();
  const width = useViewportStore((state) => state.width);
  const height = useViewportStore((state) => state.height);
  const zoom = useViewportStore((state) => state.transform[2]);
  const pane: Size = { width, height };
  const [ready, setReady] = useState(false);
  const last = useRef<{ pane: Size; selected?: string }>(null);

  const adjust = useEffectEvent(() => {
    const before = last.current;
    last.current = { pane, selected: selection?.id };
    const current = flow.getViewport();
    const centred = { ...current, x: current.x + (width - (before?.pane.width ?? width)) / 2 };
    const view = before && showsAnyOf(bounds, centred, pane) ? centred : firstView(bounds, pane);
    const wanted = selection?.box ?? (before ? undefined : lead);
    const resized = before?.pane.width !== width || before.pane.height !== height;
    const follow =
      wanted &&
      (!before ||
        before.selected !== selection?.id ||
        (resized && showsAnyOf(wanted, current, before.pane)));
    void flow.setViewport(follow ? viewWith(wanted, view, pane) : view);
  });
  useEffect(() => {
    if (ready) adjust();
  }, [ready, selection?.id, width, height, bounds.x, bounds.width, bounds.height]);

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
