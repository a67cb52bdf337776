import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "react-router";
import styles from "./Button.module.css";

/** `resume` is purple, the colour of everything that waits. */
export type ButtonTone = "plain" | "quiet" | "primary" | "resume" | "danger";

interface Look {
  tone?: ButtonTone;
  icon?: LucideIcon;
}

interface ButtonProps extends Look, ComponentProps<"button"> {
  /** Shows a spinner and takes no presses, but keeps the focus. */
  busy?: boolean;
}

export function Button(props: ButtonProps): ReactNode {
  const { tone = "plain", icon: Icon, busy, children, className = "", onClick, ...rest } = props;
  return (
    <button
      type="button"
      className={`${styles.button} ${className}`}
      data-look={tone}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy ? <LoaderCircle className="spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton(props: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  const { label, ...rest } = props;
  return <Button tone="quiet" className={styles.icon} aria-label={label} title={label} {...rest} />;
}

export function ButtonLink(props: Look & ComponentProps<typeof Link>): ReactNode {
  const { tone = "plain", icon: Icon, children, ...rest } = props;
  return (
    <Link className={styles.button} data-look={tone} {...rest}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}
