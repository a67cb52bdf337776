import type { Block, StepNode } from "../outline";
import type { Passage } from "./drawing";

export const never: Passage = () => false;

export function both(first: Passage, second: Passage): Passage {
  return (statusOf) => first(statusOf) && second(statusOf);
}

export function reached(node: StepNode): Passage {
  return (statusOf) => statusOf(node) !== undefined;
}

export function passed(node: StepNode): Passage {
  return (statusOf) => statusOf(node) === "completed" || statusOf(node) === "skipped";
}

export function begun({ steps }: Block): Passage {
  return (statusOf) => steps.some((node) => statusOf(node) !== undefined);
}

export function ended({ steps }: Block): Passage {
  return (statusOf) => steps.length > 0 && steps.every((node) => passed(node)(statusOf));
}

/** An empty block leaves no trace. It was chosen if it is the only one that can have been. */
export function chosenThoughEmpty(block: Block, owner: StepNode): Passage {
  const others = block.role === "alternative" ? owner.blocks.filter((each) => each !== block) : [];
  return (statusOf) =>
    statusOf(owner) === "completed" &&
    block.role !== "handler" &&
    others.every((other) => other.steps.length > 0 && !begun(other)(statusOf));
}
