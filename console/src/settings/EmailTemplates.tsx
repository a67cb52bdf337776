import { Mail } from "lucide-react";
import type { ReactNode } from "react";
import { Labelled } from "../ui/Labelled";
import { Items } from "./Items";
import type { FieldsProps, Item, Kind } from "./kind";
import styles from "./forms.module.css";

const LABELS = {
  subject: "Subject",
  to: "To",
  from: "From",
  cc: "Cc",
  bcc: "Bcc",
  replyTo: "Reply to",
  text: "Text",
  html: "HTML",
};
type Key = keyof typeof LABELS;
type Draft = Record<Key, string>;

const KEYS = Object.keys(LABELS) as Key[];
const ADDRESS_LISTS: Key[] = ["to", "cc", "bcc", "replyTo"];

function Fields({ draft, onChange }: FieldsProps<Draft>): ReactNode {
  return (
    <div className={styles.grid}>
      {KEYS.map((key) => {
        const list = ADDRESS_LISTS.includes(key);
        const body = key === "text" || key === "html";
        const Control = list || body ? "textarea" : "input";
        return (
          <Labelled key={key} label={LABELS[key]} hint={key === "to" && "One address to a line."}>
            {(control) => (
              <Control
                {...control}
                className={body ? "mono" : undefined}
                rows={body ? 9 : list ? draft[key].split("\n").length : undefined}
                value={draft[key]}
                onChange={(event) => onChange({ ...draft, [key]: event.target.value })}
              />
            )}
          </Labelled>
        );
      })}
    </div>
  );
}

/** A lone line stays a string, as its expression may give a whole list. */
function addresses(text: string): string | string[] | undefined {
  const lines = text.split("\n").flatMap((line) => line.trim() || []);
  return lines.length > 1 ? lines : lines[0];
}

const EMAIL_TEMPLATES: Kind<Item & Partial<Record<Key, string | string[]>>, Draft> = {
  route: "email-templates",
  noun: "email template",
  icon: Mail,
  purpose: (
    <>
      Messages that an email step names in its <code>template</code>. Every field may hold
      expressions.
    </>
  ),
  loss: "Steps that name it will fail.",
  summaryLabel: "Subject",
  summary: ({ subject }) => subject,
  content: (item) => Object.fromEntries(KEYS.map((key) => [key, item[key]])),
  wide: true,
  draft: (item) =>
    Object.fromEntries(KEYS.map((key) => [key, [item?.[key] ?? []].flat().join("\n")])) as Draft,
  Fields,
  body: (draft) =>
    Object.fromEntries(
      KEYS.map((key) => [
        key,
        ADDRESS_LISTS.includes(key) ? addresses(draft[key]) : draft[key] || undefined,
      ]),
    ),
};

export function EmailTemplates(): ReactNode {
  return <Items kind={EMAIL_TEMPLATES} />;
}
