import { CircleAlert, CircleCheck, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { DefinitionProblem } from "../api/types";
import { plural, sentence } from "../ui/words";
import { useEditing } from "./draft/context";
import { brief, type Check, keysOf, stepOf } from "./draft/problems";
import { thenFocus } from "./forms/focus";
import styles from "./ProblemList.module.css";
import { fromPointer } from "./text/paths";

const MOST_LISTED = 100;

function Verdict({ problems, pending, error }: Check): ReactNode {
  const [tone, Icon, words] =
    problems.length > 0
      ? ["bad", CircleAlert, plural(problems.length, "problem")]
      : error
        ? ["warning", TriangleAlert, `Not checked. ${sentence(error.message)}`]
        : pending
          ? ["plain", LoaderCircle, "Checking…"]
          : ["good", CircleCheck, "No problems"];
  return (
    <p className={styles.verdict} data-tone={tone} role="status">
      <Icon /> {words}
    </p>
  );
}

export function ProblemList({ check }: { check: Check }): ReactNode {
  const { draft, steps } = useEditing();
  const goTo = (problem: DefinitionProblem) =>
    thenFocus(() => {
      draft.reveal(problem);
      return fromPointer(problem.pointer);
    });
  return (
    <section className={styles.problems} aria-label="Problems" aria-busy={check.pending}>
      <Verdict {...check} />
      <ul>
        {check.problems.slice(0, MOST_LISTED).map((problem, index) => {
          const step = stepOf(problem, steps);
          const place = [step?.name, keysOf(problem, step)].filter(Boolean).join(" › ");
          return (
            <li key={index}>
              <button type="button" onClick={() => goTo(problem)}>
                <span className="grow">
                  {place && <strong>{place}</strong>} {brief(problem)}
                </span>
                {problem.line != null && <span className="soft">Line {problem.line}</span>}
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
