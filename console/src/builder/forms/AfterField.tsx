import type { ReactNode } from "react";
import { type Block, pointerOf, type StepNode } from "../../graph/outline";
import { Labelled } from "../../ui/Labelled";
import styles from "./Form.module.css";
import { showTyped } from "./typed";
import { useProblem, useValue } from "./useValue";

/** Which steps of its block a step waits for. */
export function AfterField({ step, block }: { step: StepNode; block: Block }): ReactNode {
  const path = [...step.path, "after"];
  const { value, set } = useValue(path);
  const problem = useProblem(path, true);
  const chosen =
    value == null ? null : [value].flat().map((name) => showTyped(name, { kind: "text" }));
  const above = block.steps[block.steps.indexOf(step) - 1];
  const siblings = block.steps.filter((other) => other !== step).map(({ name }) => name);
  return (
    <div data-field={pointerOf(path)}>
      <Labelled
        label="After"
        problem={problem}
        hint={chosen && "With none ticked, it begins with its block."}
      >
        {(control) => (
          <>
            <select
              {...control}
              value={chosen ? "chosen" : "above"}
              onChange={({ target }) =>
                set(target.value === "above" ? undefined : above ? [above.name] : [])
              }
            >
              <option value="above">{above ? "The step above" : "The start of its block"}</option>
              <option value="chosen">Chosen steps</option>
            </select>
            {chosen && (
              <div className={styles.ticks}>
                {[...new Set([...siblings, ...chosen])].map((name) => (
                  <label key={name} className="check">
                    <input
                      type="checkbox"
                      checked={chosen.includes(name)}
                      onChange={({ target }) =>
                        set(
                          target.checked
                            ? [...chosen, name]
                            : chosen.filter((other) => other !== name),
                        )
                      }
                    />
                    <span className="clip">{name}</span>
                  </label>
                ))}
              </div>
            )}
          </>
        )}
      </Labelled>
    </div>
  );
}
