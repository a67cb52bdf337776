import { memo, type ReactNode, useCallback, useDeferredValue, useMemo, useState } from "react";
import type { DefinitionProblem } from "../api/types";
import { Graph, type Mark } from "../graph/Graph";
import type { StepNode } from "../graph/outline";
import { useEditing } from "./draft/context";
import { brief, keysOf, stepOf } from "./draft/problems";
import { useDebounced } from "./draft/useDebounced";
import type { OnInsert } from "./forms/BlockFields";

const SteadyGraph = memo(Graph);
const REST_MS = 200;
/** Drawing more steps than this at each keystroke would hold up typing. */
const MANY_STEPS = 25;

function marksOf(problems: DefinitionProblem[], steps: StepNode[]): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  for (const problem of problems) {
    const step = stepOf(problem, steps);
    if (!step) continue;
    const words = [keysOf(problem, step), brief(problem)].filter(Boolean).join(": ");
    marks.set(step.pointer, { problems: [...(marks.get(step.pointer)?.problems ?? []), words] });
  }
  return marks;
}

export function GraphPane({ onInsert }: { onInsert: OnInsert }): ReactNode {
  const { draft, definition, steps, selected, problems } = useEditing();
  const latest = useMemo(() => {
    const marks = marksOf(problems, steps);
    const places = steps.map(({ pointer }) => pointer).join();
    return { definition, selected, places, markOf: (step: StepNode) => marks.get(step.pointer) };
  }, [definition, steps, selected, problems]);
  const settled = useDebounced(latest, REST_MS);
  const [held, setHeld] = useState(latest);
  const mayLag =
    steps.length > MANY_STEPS && held.places === latest.places && held.selected === selected;
  if (held !== latest && (!mayLag || settled === latest)) setHeld(latest);
  const shown = useDeferredValue(held);
  const onSelect = useCallback((step: StepNode | null) => draft.select(step), [draft]);
  // The buttons stay while the text is broken, as the graph would jump without them.
  const insert = useCallback<OnInsert>(
    (block, index) => draft.state().source.root && onInsert(block, index),
    [draft, onInsert],
  );
  return (
    <SteadyGraph
      definition={shown.definition}
      catalogue={draft.catalogue}
      selected={shown.selected}
      onSelect={onSelect}
      markOf={shown.markOf}
      onInsert={draft.editable ? insert : undefined}
    />
  );
}
