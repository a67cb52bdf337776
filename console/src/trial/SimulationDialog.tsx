import { useMutation } from "@tanstack/react-query";
import { FlaskConical } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { api } from "../api/client";
import { formatJson, type JsonObject } from "../api/json";
import { useCatalogue } from "../api/stepTypes";
import type { Simulation } from "../api/types";
import { makePlan } from "../execution/plan";
import { brief } from "../graph/gist";
import { Dialog } from "../ui/Dialog";
import { Empty } from "../ui/Empty";
import { Loading } from "../ui/Loaded";
import { Notice } from "../ui/Notice";
import { choicesFor, signalFor, type Choices } from "./choices";
import { InputField } from "./InputField";
import { Refusal } from "./Refusal";
import { minuteAfter, NO_SCENARIO, requestOf, withSignal } from "./scenario";
import { ScenarioForm } from "./ScenarioForm";
import styles from "./Simulation.module.css";
import { SimulationResult } from "./SimulationResult";
import { withSamples } from "./samples";
import { suggest } from "./suggest";
import { useRemembered } from "./useRemembered";

interface Props {
  /** The draft, which need not be saved. */
  text: string;
  definition: JsonObject;
  onClose: () => void;
}

const NO_CHOICES: Choices = { outputs: [], signals: [] };

/** A scenario beside its result, so that one can be changed while the other is read. */
export function SimulationDialog({ text, definition, onClose }: Props): ReactNode {
  const name = brief(definition.name);
  const catalogue = useCatalogue().data;
  const [input, setInput] = useRemembered(`simulate:${name}`, () =>
    formatJson(withSamples(suggest(definition, "trigger"))),
  );
  const [scenario, setScenario] = useRemembered(`scenario:${name}`, () => NO_SCENARIO);
  const [checked, setChecked] = useState(false);
  const simulate = useMutation({
    mutationFn: (body: JsonObject) => api.post<Simulation>("simulations", { body }),
  });

  const { choices, parents } = useMemo(
    () => ({
      choices: catalogue ? choicesFor(definition, catalogue) : NO_CHOICES,
      parents: catalogue && makePlan(definition, catalogue).parents,
    }),
    [definition, catalogue],
  );
  const request = requestOf(text, input, scenario);

  function run(): void {
    setChecked(true);
    if (request) simulate.mutate(request);
  }

  /** A signal that comes before its wait may be lost, so this one comes after the wait began. */
  function answer(step: string, since: number): void {
    const offered = choices.signals.find(({ kind, name }) => kind === "step" && name === step);
    const after = minuteAfter(since);
    const next = withSignal(scenario, { ...(offered ?? signalFor(step)), after });
    setScenario(next);
    const body = requestOf(text, input, next);
    setChecked(true);
    if (body) simulate.mutate(body);
  }

  return (
    <Dialog
      wide
      title={`Simulate ${name}`}
      onClose={onClose}
      closeLabel="Close"
      action={{ label: "Simulate", run, busy: simulate.isPending }}
    >
      <div className={styles.simulation}>
        <section className={styles.scenario} aria-label="Scenario">
          <InputField definition={definition} value={input} onChange={setInput} checked={checked} />
          <ScenarioForm
            scenario={scenario}
            choices={choices}
            checked={checked}
            onChange={setScenario}
          />
        </section>
        <section className={styles.result} aria-label="Result" tabIndex={0}>
          {checked && request === null && (
            <Notice tone="warning">Some of the scenario is not JSON. It is marked in red.</Notice>
          )}
          {simulate.isIdle && (
            <Empty icon={FlaskConical} title="See weeks pass in a moment">
              A simulation runs the workflow as it stands in the editor, on a clock that jumps over
              each wait. It calls nothing, sends nothing and stores nothing.
            </Empty>
          )}
          {simulate.isPending && <Loading />}
          {simulate.error && <Refusal error={simulate.error} />}
          {simulate.data && (
            <SimulationResult
              key={simulate.submittedAt}
              simulation={simulate.data}
              parents={parents}
              onAnswer={answer}
            />
          )}
        </section>
      </div>
    </Dialog>
  );
}
