import type { ReactNode } from "react";
import { ApiError } from "../../api/client";
import { Notice } from "../../ui/Notice";
import { plural, sentence } from "../../ui/words";

function reason(error: Error): string {
  if (!(error instanceof ApiError)) return sentence(error.message);
  if (error.code === "workflow_exists")
    return "Another workflow has this name. Choose a different one.";
  if (error.errors.length === 0) return sentence(error.message);
  return `It has ${plural(error.errors.length, "problem")}, listed at the foot of the builder.`;
}

export function SaveFailure({ error }: { error: Error }): ReactNode {
  return (
    <Notice tone="bad">
      <strong>Not saved.</strong> {reason(error)}
    </Notice>
  );
}
