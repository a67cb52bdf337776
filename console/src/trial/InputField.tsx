import { Plus } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { formatJson, isObject, readJson, type JsonObject } from "../api/json";
import { Button } from "../ui/Button";
import { plural } from "../ui/words";
import { JsonField } from "./JsonField";
import { suggest } from "./suggest";

interface Props {
  definition: JsonObject;
  value: string;
  onChange: (value: string) => void;
  checked: boolean;
}

/** An execution's input. It offers the keys that the workflow reads and the text lacks. */
export function InputField({ definition, ...field }: Props): ReactNode {
  const suggested = useMemo(() => suggest(definition, "trigger"), [definition]);
  const { value: typed = {}, problem } = readJson(field.value);
  const given = problem === undefined && isObject(typed) ? typed : null;
  const missing = Object.entries(suggested).filter(([key]) => given && !Object.hasOwn(given, key));
  const hint = (
    <>
      JSON, which the steps read as <code>trigger</code>.
    </>
  );
  return (
    <div>
      <JsonField label="Input" hint={hint} {...field} />
      {missing.length > 0 && (
        <Button
          tone="quiet"
          icon={Plus}
          title={missing.map(([key]) => key).join(", ")}
          onClick={() => field.onChange(formatJson({ ...given, ...Object.fromEntries(missing) }))}
        >
          Add {plural(missing.length, "key")} that the workflow reads
        </Button>
      )}
    </div>
  );
}
