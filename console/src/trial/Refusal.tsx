import type { ReactNode } from "react";
import { ApiError } from "../api/client";
import { Notice } from "../ui/Notice";
import { sentence } from "../ui/words";

/** The server counts signals from 0, and the form from 1. */
function inTheFormsWords(message: string): string {
  return message.replace(
    /^signals\[(\d+)\](\.after)?[.\w]*:/,
    (_, index: string, after?: string) =>
      `${after ? "The time of signal" : "Signal"} ${Number(index) + 1}:`,
  );
}

/** Why a simulation has no result. */
export function Refusal({ error }: { error: Error }): ReactNode {
  const problems = error instanceof ApiError ? error.errors : [];
  if (problems.length > 0) {
    return (
      <Notice tone="bad" title="Mend the workflow before you simulate it">
        <ul>
          {problems.map(({ line, message }, index) => (
            <li key={index}>
              {line != null && `Line ${line}: `}
              {message}
            </li>
          ))}
        </ul>
      </Notice>
    );
  }
  const tooLarge = error instanceof ApiError && error.code === "simulation_too_large";
  return (
    <Notice tone="bad" title={tooLarge ? "The simulation was cut short" : "Nothing was simulated"}>
      {sentence(inTheFormsWords(error.message))}
    </Notice>
  );
}
