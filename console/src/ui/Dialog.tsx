import { X } from "lucide-react";
import { useId, useLayoutEffect, useRef, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Button, IconButton, type ButtonTone } from "./Button";
import styles from "./Dialog.module.css";
import { ErrorNotice } from "./Notice";

export interface DialogAction {
  label: string;
  tone?: ButtonTone;
  run: () => void;
  busy?: boolean;
  disabled?: boolean;
}

interface Props {
  title: string;
  onClose: () => void;
  /** What Enter and the main button do. */
  action?: DialogAction;
  closeLabel?: string;
  error?: Error | null;
  wide?: boolean;
  children: ReactNode;
}

const FIRST_CONTROL = "input:not([readonly]), textarea, select, [contenteditable=true]";

/** A modal form, open for as long as it is rendered. */
export function Dialog(props: Props): ReactNode {
  const { title, onClose, action, closeLabel, error = null, wide, children } = props;
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>(FIRST_CONTROL)?.focus();
    return () => dialog?.close();
  }, []);
  return createPortal(
    <dialog
      ref={ref}
      className={styles.dialog}
      data-wide={wide || undefined}
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.preventDefault();
        event.stopPropagation();
        onClose();
      }}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          if (action && !action.busy && !action.disabled) action.run();
        }}
      >
        <div className={styles.head}>
          <h2 id={titleId}>{title}</h2>
          <IconButton icon={X} label="Dismiss" onClick={onClose} />
        </div>
        <div className={styles.body}>
          {children}
          <ErrorNotice error={error} />
        </div>
        <div className={styles.foot}>
          <Button onClick={onClose}>{closeLabel ?? (action ? "Cancel" : "Close")}</Button>
          {action && (
            <Button
              type="submit"
              tone={action.tone ?? "primary"}
              busy={action.busy}
              disabled={action.disabled}
            >
              {action.label}
            </Button>
          )}
        </div>
      </form>
    </dialog>,
    document.body,
  );
}
