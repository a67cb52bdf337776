import { isObject, type Json } from "../../api/json";
import { type Path, pointerOf } from "../../graph/outline";
import { useEditing } from "../draft/context";
import { removeValue, renameKey, rootOf, setValue } from "../text/edits";
import { valueAt } from "../text/paths";
import { keysAt, readSource } from "../text/source";
import { freeName } from "../text/stepEdits";

interface Keys {
  keys: string[];
  /** Returns the new key's path. */
  add: (stem: string, value: Json) => Path;
  rename: (key: string, name: string) => void;
  remove: (key: string) => void;
}

function keysOf(value: Json | undefined): string[] {
  return isObject(value) ? Object.keys(value) : [];
}

/** The keys of an object whose keys the user names. */
export function useKeys(path: Path): Keys {
  const { draft, source, definition } = useEditing();
  const keys = keysAt(source, path) ?? keysOf(valueAt(definition, path));
  return {
    keys,
    add: (stem, value) => {
      const added = [...path, freeName(stem, keys)];
      draft.edit((text) => setValue(text, added, value));
      return added;
    },
    rename: (key, name) => {
      // While it is typed, a key is known only by its position.
      const index = keys.indexOf(key);
      draft.edit(
        (text) => {
          const before =
            keysAt(readSource(text), path) ?? keysOf(valueAt(rootOf(text).value, path));
          return renameKey(text, [...path, before[index] ?? key], name);
        },
        `key ${index} of ${pointerOf(path)}`,
      );
    },
    remove: (key) => draft.edit((text) => removeValue(text, [...path, key])),
  };
}
