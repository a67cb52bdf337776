import { CircleAlert, CircleCheck, CirclePause, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import styles from "./Notice.module.css";
import { sentence } from "./words";

const ICONS = {
  plain: Info,
  info: Info,
  waiting: CirclePause,
  good: CircleCheck,
  warning: TriangleAlert,
  bad: CircleAlert,
};

export type Tone = keyof typeof ICONS;

interface Props {
  tone: Tone;
  title?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone, title, actions, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={styles.notice} data-tone={tone} role={tone === "bad" ? "alert" : "status"}>
      <Icon />
      <div className={styles.words}>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
      </div>
      {actions && <div className="row wrap">{actions}</div>}
    </div>
  );
}

/** Why a request failed, or nothing if it did not. */
export function ErrorNotice({ error }: { error: Error | null }): ReactNode {
  return error && <Notice tone="bad">{sentence(error.message)}</Notice>;
}
