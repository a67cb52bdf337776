import { isObject, type JsonObject } from "../api/json";

export function descriptionOf({ description }: JsonObject): string {
  return typeof description === "string" ? description : "";
}

/** The types of its triggers, each once. */
export function triggerTypesOf({ triggers }: JsonObject): string[] {
  const types = (Array.isArray(triggers) ? triggers : []).filter(isObject).map(({ type }) => type);
  return [...new Set(types.filter((type) => typeof type === "string"))];
}
