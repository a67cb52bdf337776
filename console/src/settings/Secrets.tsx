import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { Labelled } from "../ui/Labelled";
import { Items } from "./Items";
import type { Item, Kind } from "./kind";

const SECRETS: Kind<Item, string> = {
  route: "secrets",
  noun: "secret",
  icon: Lock,
  purpose: (
    <>
      Credentials for the steps that call out, as <code>{"{{ secrets.NAME }}"}</code>. They are
      stored encrypted, and nobody can read them back.
    </>
  ),
  loss: "Steps that need it will fail, and its value cannot be recovered.",
  summaryLabel: "Value",
  summary: () => <span className="soft">Hidden</span>,
  draft: () => "",
  // A password input would drop the line breaks of a pasted key.
  Fields: ({ draft, onChange }) => (
    <Labelled label="New value" hint="It is stored exactly as it stands here.">
      {(control) => (
        <textarea
          {...control}
          className="mono"
          required
          rows={3}
          spellCheck={false}
          autoComplete="off"
          value={draft}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Labelled>
  ),
  body: (value) => ({ value }),
};

export function Secrets(): ReactNode {
  return <Items kind={SECRETS} />;
}
