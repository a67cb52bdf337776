import { useEffect, useEffectEvent, useState, type ComponentProps, type ReactNode } from "react";

const PAUSE_MS = 250;

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  onChange: (value: string) => void;
}

/** An input that reports its value when the typing pauses. */
export function FilterInput({ value, onChange, ...rest }: Props): ReactNode {
  const [typed, setTyped] = useState({ text: value, over: value, reported: value });
  if (typed.over !== value) {
    // Its own report comes back late, and must not undo what has been typed since.
    setTyped({ text: value === typed.reported ? typed.text : value, over: value, reported: value });
  }
  const report = useEffectEvent(() => {
    if (typed.text === typed.reported) return;
    setTyped({ ...typed, reported: typed.text });
    onChange(typed.text);
  });
  useEffect(() => {
    const timer = setTimeout(() => report(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed.text]);
  return (
    <input
      type="search"
      value={typed.text}
      onChange={(event) => setTyped({ ...typed, text: event.target.value })}
      {...rest}
    />
  );
}
