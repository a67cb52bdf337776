import { CircleAlert } from "lucide-react";
import { useCallback, type ReactNode } from "react";
import { Graph, type Mark } from "../graph/Graph";
import type { StepNode } from "../graph/outline";
import { Empty } from "../ui/Empty";
import { Loading } from "../ui/Loaded";
import { sentence } from "../ui/words";
import type { Progress } from "./progress";
import { noteOf, statusOf } from "./standing";
import { NO_STEP, selecting, useView } from "./view";

export function ExecutionGraph(props: { progress: Progress; error: Error | null }): ReactNode {
  const { execution, steps, plan } = props.progress;
  const { status } = execution;
  const [view, changeView] = useView();
  const markOf = useCallback(
    (node: StepNode): Mark | undefined => {
      const step = steps.find(({ name }) => name === node.name);
      return step && { status: statusOf(step, status), note: noteOf(step) };
    },
    [steps, status],
  );
  if (plan === undefined) {
    if (props.error === null) return <Loading />;
    return (
      <Empty icon={CircleAlert} title="The graph could not be loaded">
        {sentence(props.error.message)}
      </Empty>
    );
  }
  return (
    <Graph
      definition={plan.definition}
      catalogue={plan.catalogue}
      markOf={markOf}
      selected={plan.steps.get(view.step)?.pointer ?? null}
      onSelect={(node) => changeView(node ? selecting(node.name, props.progress) : NO_STEP)}
    />
  );
}
