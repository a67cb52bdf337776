import { memo, type ReactNode, useCallback, useDeferredValue, useMemo } from "react";
import { Graph, type Mark } from "../graph/Graph";
import type { StepNode } from "../graph/outline";
import { useEditing } from "./draft/context";
import { brief, keysOf, stepOf } from "./draft/problems";
import type { OnInsert } from "./forms/BlockFields";

const SteadyGraph = memo(Graph);

/** It may lag behind the text, so that laying out a large workflow never holds up typing. */
export function GraphPane({ onInsert }: { onInsert: OnInsert }): ReactNode {
  const { draft, definition, steps, selected, problems } = useEditing();
  const marked = useMemo(() => {
    const marks = new Map<string, Mark>();
    for (const problem of problems) {
      const step = stepOf(problem, steps);
      if (!step) continue;
      const words = [keysOf(problem, step), brief(problem)].filter(Boolean).join(": ");
      marks.set(step.pointer, { problems: [...(marks.get(step.pointer)?.problems ?? []), words] });
    }
    return marks;
  }, [problems, steps]);
  const shownMarks = useDeferredValue(marked);
  const markOf = useCallback((step: StepNode) => shownMarks.get(step.pointer), [shownMarks]);
  const onSelect = useCallback((step: StepNode | null) => draft.select(step), [draft]);
  // The buttons stay while the text is broken, as the graph would jump without them.
  const insert = useCallback<OnInsert>(
    (block, index) => draft.state().source.root && onInsert(block, index),
    [draft, onInsert],
  );
  return (
    <SteadyGraph
      definition={useDeferredValue(definition)}
      catalogue={draft.catalogue}
      selected={useDeferredValue(selected)}
      onSelect={onSelect}
      markOf={markOf}
      onInsert={draft.editable ? insert : undefined}
    />
  );
}
