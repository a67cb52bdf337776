import { useMemo } from "react";
import { ApiError, path } from "../api/client";
import type { JsonObject } from "../api/json";
import { useRead } from "../api/queries";
import { useCatalogue, type Catalogue } from "../api/stepTypes";
import type { Execution, Revision } from "../api/types";
import { allSteps, outline, unwrap, type StepNode } from "../graph/outline";
import type { Parents } from "../timeline/rows";

/** The revision that an execution runs, made ready for look-ups by a step's name. */
export interface Plan {
  definition: JsonObject;
  catalogue: Catalogue;
  steps: ReadonlyMap<string, StepNode>;
  parents: Parents;
}

export interface PlanRead {
  plan?: Plan;
  /** The workflow has been deleted, and its revisions with it. */
  deleted: boolean;
  error: Error | null;
}

export function makePlan(definition: JsonObject, catalogue: Catalogue): Plan {
  const steps = allSteps(outline(definition, catalogue));
  const parents = steps.flatMap((parent) =>
    parent.blocks.flatMap((block) => block.steps.map(({ name }) => [name, parent.name] as const)),
  );
  return {
    definition,
    catalogue,
    steps: new Map(steps.map((step) => [step.name, step])),
    parents: new Map(parents),
  };
}

export function usePlan({ workflowId, revision, createdAt }: Execution): PlanRead {
  const read = useRead<Revision>(path`workflows/${workflowId}/revisions/${revision}`);
  const { data: catalogue, error } = useCatalogue();
  // A revision that is younger than the execution is another workflow's, which took the free name.
  const deleted =
    (read.error instanceof ApiError && read.error.status === 404) ||
    (read.data !== undefined && Date.parse(read.data.createdAt) > Date.parse(createdAt));
  const definition = deleted ? undefined : read.data?.definition;
  const plan = useMemo(
    () => definition && catalogue && makePlan(definition, catalogue),
    [definition, catalogue],
  );
  return { plan, deleted, error: read.error ?? error };
}

/** The type that does a step's work. History records only `task` for a step that is written as one. */
export function typeOf(name: string, recorded: string, plan: Plan | undefined): string {
  const node = plan?.steps.get(name);
  return node ? unwrap(node.step).type : recorded;
}
