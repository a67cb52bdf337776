import { formatJson, type JsonObject } from "../api/json";
import { brief } from "../graph/gist";
import { suggest } from "./suggest";
import { useRemembered } from "./useRemembered";

/** The text of a workflow's input, which runs and simulations share. */
export function useInput(definition: JsonObject): [string, (text: string) => void] {
  return useRemembered(`input:${brief(definition.name)}`, () =>
    formatJson(suggest(definition, "trigger")),
  );
}
