import { Check, Copy, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { IconButton } from "./Button";

/** Browsers offer the clipboard only over HTTPS and on localhost; elsewhere the old command works. */
async function copy(text: string, beside: HTMLElement): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text);
  const area = Object.assign(document.createElement("textarea"), { value: text });
  beside.after(area);
  area.select();
  const copied = document.execCommand("copy");
  area.remove();
  beside.focus();
  if (!copied) throw new Error("The browser refused to copy.");
}

interface Props {
  label: string;
  text: string;
  icon?: LucideIcon;
}

export function CopyButton({ label, text, icon = Copy }: Props): ReactNode {
  const [copied, setCopied] = useState(false);
  function confirm(): void {
    setCopied(true);
    setTimeout(() => setCopied(false), 1500);
  }
  return (
    <IconButton
      icon={copied ? Check : icon}
      label={copied ? "Copied" : label}
      onClick={(event) => {
        copy(text, event.currentTarget).then(confirm, () => prompt("Copy it from here:", text));
      }}
    />
  );
}
