import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** The server's content security policy lets in only the style element that has this. */
const nonce =
  globalThis.document?.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce ?? "";

/** Made of the theme's variables, so it follows light and dark by itself. */
export const editorTheme: Extension = [
  EditorView.cspNonce.of(nonce),
  EditorView.theme({
    "&": { flex: 1, minWidth: 0, color: "var(--text)", fontSize: "12px" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: 1.6 },
    ".cm-content": { caretColor: "var(--text)", padding: "6px 0" },
    ".cm-placeholder": { color: "var(--soft)" },
    ".cm-gutters": { border: "none", background: "var(--surface)", color: "var(--soft)" },
    ".cm-lineNumbers .cm-gutterElement": { minWidth: "34px" },
    ".cm-panels": { background: "var(--sunken)", color: "var(--text)" },
    ".cm-button": { background: "var(--raised)", border: "1px solid var(--edge)" },
    ".cm-tooltip": {
      border: "1px solid var(--line)",
      borderRadius: "var(--radius)",
      background: "var(--raised)",
      boxShadow: "var(--shadow)",
    },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.propertyName, tags.definition(tags.propertyName)], color: "var(--accent)" },
      { tag: [tags.string, tags.special(tags.string)], color: "var(--green)" },
      { tag: [tags.number, tags.bool, tags.null, tags.labelName], color: "var(--amber)" },
      { tag: [tags.comment, tags.punctuation], color: "var(--soft)" },
    ]),
  ),
];
