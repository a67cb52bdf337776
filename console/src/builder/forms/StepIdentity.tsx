import type { ReactNode } from "react";
import { findStepType } from "../../api/stepTypes";
import type { StepNode } from "../../graph/outline";
import { Labelled } from "../../ui/Labelled";
import { useEditing } from "../draft/context";
import { renameStep } from "../text/stepEdits";
import { CATEGORIES } from "./categories";
import { Fact } from "./Fact";
import { NameInput } from "./NameInput";
import { Prose } from "./Prose";
import { useProblem, useValue } from "./useValue";

/** A step's name and type. */
export function StepIdentity({ step }: { step: StepNode }): ReactNode {
  const { draft, steps } = useEditing();
  const typePath = [...step.path, "type"];
  const { set } = useValue(typePath);
  const nameProblem = useProblem([...step.path, "name"], true);
  const typeProblem = useProblem(typePath, true);
  const type = findStepType(draft.catalogue, step.type);
  if (!draft.editable) {
    return (
      <>
        <Fact path={typePath} label="Type" />
        {type && (
          <p className="soft">
            <Prose text={type.summary} />
          </p>
        )}
      </>
    );
  }
  return (
    <>
      <div data-field={`${step.pointer}/name`}>
        <Labelled label="Name" problem={nameProblem}>
          {(control) => (
            <NameInput
              {...control}
              name={step.name}
              taken={steps.filter((other) => other !== step).map(({ name }) => name)}
              onRename={(name) =>
                draft.edit((text) => renameStep(text, step.path, name), `${step.pointer}/name`)
              }
            />
          )}
        </Labelled>
      </div>
      <div data-field={`${step.pointer}/type`}>
        <Labelled label="Type" problem={typeProblem} hint={type && <Prose text={type.summary} />}>
          {(control) => (
            <select {...control} value={step.type} onChange={({ target }) => set(target.value)}>
              {!type && <option>{step.type}</option>}
              {CATEGORIES.map(({ id, label }) => {
                const names = draft.catalogue.items
                  .filter(({ category }) => category === id)
                  .flatMap((each) => (each === type ? [each.name, ...each.aliases] : [each.name]));
                return (
                  names.length > 0 && (
                    <optgroup key={id} label={label}>
                      {names.map((name) => (
                        <option key={name}>{name}</option>
                      ))}
                    </optgroup>
                  )
                );
              })}
            </select>
          )}
        </Labelled>
      </div>
    </>
  );
}
