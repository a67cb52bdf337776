import type { ReactNode } from "react";
import type { Control } from "../../ui/Labelled";
import { Complaint } from "./Complaint";
import styles from "./Form.module.css";
import { useTyping } from "./useTyping";

interface Props extends Partial<Control> {
  name: string;
  /** The names of its fellows. */
  taken: string[];
  onRename: (name: string) => void;
  "aria-label"?: string;
}

/** Passes on only a name that can be used, and says what is wrong with any other. */
export function NameInput({ name, taken, onRename, ...control }: Props): ReactNode {
  const [text, setTyped] = useTyping(name);
  const refusal = text === "" ? "It needs a name." : "This name is taken.";
  return (
    <div className={styles.name}>
      <input
        {...control}
        value={text}
        spellCheck={false}
        autoComplete="off"
        aria-invalid={text !== name || control["aria-invalid"]}
        onChange={({ target: { value } }) => {
          const usable = value !== "" && !taken.includes(value);
          setTyped(value, usable ? value : name);
          if (usable) onRename(value);
        }}
      />
      <Complaint>{text === name ? undefined : refusal}</Complaint>
    </div>
  );
}
