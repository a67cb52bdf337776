import { yaml } from "@codemirror/lang-yaml";
import { MergeView } from "@codemirror/merge";
import { EditorState, type EditorStateConfig } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { useLayoutEffect, useRef, type ReactNode } from "react";
import { editorTheme } from "../ui/editorTheme";
import styles from "./Diff.module.css";

interface Props {
  before: string;
  after: string;
  beforeLabel: string;
  afterLabel: string;
}

/** JSON is YAML too, so one language colours both. */
function side(doc: string, label: string): EditorStateConfig {
  return {
    doc,
    extensions: [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.lineWrapping,
      lineNumbers(),
      yaml(),
      editorTheme,
    ],
  };
}

/** Two texts side by side, with their differences marked and long equal stretches folded. */
export function Diff({ before, after, beforeLabel, afterLabel }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = new MergeView({
      parent: parent.current ?? undefined,
      a: side(before, beforeLabel),
      b: side(after, afterLabel),
      collapseUnchanged: before === after ? undefined : { margin: 5, minSize: 10 },
      diffConfig: { scanLimit: 10_000, timeout: 500 },
    });
    return () => view.destroy();
  }, [before, after, beforeLabel, afterLabel]);
  return (
    <div className={styles.diff}>
      <div className={styles.labels}>
        <span className="clip">{beforeLabel}</span>
        <span className="clip">{afterLabel}</span>
      </div>
      <div ref={parent} />
    </div>
  );
}
