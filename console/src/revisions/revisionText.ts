import { stringify, type ScalarTag } from "yaml";
import { ExactNumber, type JsonObject } from "../api/json";

const EXACT_NUMBER: ScalarTag = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  identify: (value) => value instanceof ExactNumber,
  resolve: (digits) => new ExactNumber(digits),
  stringify: ({ value }) => (value as ExactNumber).digits,
};

/** The text that a revision was saved as, or YAML made from its definition if that is not kept. */
export function revisionText(revision: { definition: JsonObject; source?: string | null }): string {
  return (
    revision.source ?? stringify(revision.definition, { customTags: [EXACT_NUMBER], lineWidth: 0 })
  );
}
