import { useMemo, useState, type ReactNode } from "react";
import { formatJson } from "../api/json";
import { Button } from "./Button";
import { CopyButton } from "./CopyButton";
import styles from "./JsonView.module.css";
import { formatCount } from "./words";

/** A payload can have megabytes, which would take the browser seconds to lay out. */
const FIRST_CHARACTERS = 12_000;
const TOKEN = /("(?:[^"\\\n]|\\.)*"?:?|-?\d[\d.eE+-]*|true|false|null)/;

function kind(token: string): string | undefined {
  if (!token.startsWith('"')) return styles.literal;
  return token.endsWith('":') ? undefined : styles.string;
}

/** A payload, always as text. */
export function JsonView({ value, label }: { value: unknown; label: string }): ReactNode {
  const text = useMemo(() => formatJson(value), [value]);
  const [length, setLength] = useState(FIRST_CHARACTERS);
  const coloured = useMemo(
    () =>
      text
        .slice(0, FIRST_CHARACTERS)
        .split(TOKEN)
        .map((part, index) =>
          index % 2 === 0 ? (
            part
          ) : (
            <span key={index} className={kind(part)}>
              {part}
            </span>
          ),
        ),
    [text],
  );
  return (
    <div className={styles.view}>
      <pre tabIndex={0} role="group" aria-label={label}>
        {coloured}
        {text.slice(FIRST_CHARACTERS, length)}
      </pre>
      <span className={styles.copy}>
        <CopyButton label={`Copy ${label.toLowerCase()}`} text={text} />
      </span>
      {text.length > length && (
        <Button tone="quiet" onClick={() => setLength(length * 8)}>
          Show more ({formatCount(text.length - length)} characters left)
        </Button>
      )}
    </div>
  );
}
