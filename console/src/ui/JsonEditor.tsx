import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from "react";
import { editorTheme } from "./editorTheme";
import styles from "./JsonEditor.module.css";
import type { Control } from "./Labelled";

interface Props extends Control {
  value: string;
  onChange: (value: string) => void;
  example?: string;
}

function submitForm(view: EditorView): boolean {
  view.dom.closest("form")?.requestSubmit();
  return true;
}

/** A form control for a JSON value's text. Tab leaves it, and Ctrl-Enter submits its form. */
export function JsonEditor(props: Props): ReactNode {
  const { value, id, example = "" } = props;
  const { "aria-labelledby": labelId, "aria-describedby": notesId } = props;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const currentValue = useEffectEvent(() => value);
  const changed = useEffectEvent((text: string) => text !== value && props.onChange(text));

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: currentValue(),
      extensions: [
        keymap.of([
          { key: "Mod-Enter", run: submitForm },
          ...closeBracketsKeymap,
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        history(),
        closeBrackets(),
        json(),
        placeholder(example),
        editorTheme,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          id,
          tabindex: "0",
          "aria-labelledby": labelId,
          "aria-describedby": notesId,
        }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) changed(update.state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [id, labelId, notesId, example]);

  useEffect(() => {
    const editor = view.current;
    if (editor && editor.state.doc.toString() !== value) {
      editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: value } });
    }
  }, [value]);

  return <div ref={parent} className={styles.editor} data-invalid={props["aria-invalid"]} />;
}
