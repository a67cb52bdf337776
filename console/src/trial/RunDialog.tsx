import { useState, type ReactNode } from "react";
import { useNavigate } from "react-router";
import { api, path } from "../api/client";
import { formatJson, readJson } from "../api/json";
import { useChange } from "../api/queries";
import type { Execution, Workflow } from "../api/types";
import { routes } from "../shell/routes";
import { Dialog } from "../ui/Dialog";
import { InputField } from "./InputField";
import { suggest } from "./suggest";
import { useRemembered } from "./useRemembered";

interface Props {
  workflow: Workflow;
  onClose: () => void;
}

/** Starts the saved workflow, and opens the new execution. */
export function RunDialog({ workflow, onClose }: Props): ReactNode {
  const navigate = useNavigate();
  const [input, setInput] = useRemembered(`run:${workflow.id}`, () =>
    formatJson(suggest(workflow.definition, "trigger")),
  );
  const [checked, setChecked] = useState(false);
  const start = useChange(
    () =>
      api.post<Execution>(path`workflows/${workflow.id}/executions`, {
        text: input.trim() || "{}",
        headers: { "Content-Type": "application/json" },
      }),
    (execution) => {
      onClose();
      void navigate(routes.execution(execution.id));
    },
  );

  function run(): void {
    setChecked(true);
    if (readJson(input).problem === undefined) start.mutate();
  }

  return (
    <Dialog
      title={`Run ${workflow.id}`}
      onClose={onClose}
      action={{ label: "Run", run, busy: start.isPending }}
      error={start.error}
    >
      <p className="soft">
        This starts revision {workflow.revision}, as it is saved. Its calls and messages are real.
      </p>
      <InputField
        definition={workflow.definition}
        value={input}
        onChange={setInput}
        checked={checked}
      />
    </Dialog>
  );
}
