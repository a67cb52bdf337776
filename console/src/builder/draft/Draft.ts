import { redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Transaction, type TransactionSpec } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { JsonObject } from "../../api/json";
import type { Catalogue } from "../../api/stepTypes";
import type { DefinitionProblem } from "../../api/types";
import {
  allSteps,
  type Block,
  outline,
  type Path,
  pointerOf,
  type StepNode,
} from "../../graph/outline";
import { EditRefused, rootOf } from "../text/edits";
import { difference, normalize } from "../text/lines";
import { fromPointer } from "../text/paths";
import { entryOf, spanOfProblem, stepAt } from "../text/places";
import { readSource, type Source, trail } from "../text/source";
import { extensions } from "./extensions";

/** The text that a draft began from. Revision 0 is that of a workflow that is not saved yet. */
export interface Base {
  revision: number;
  text: string;
  /** When it was last known to be the latest. Revisions cannot tell, as comments change without one. */
  knownAt: number;
}

export function unsaved(text: string): Base {
  return { revision: 0, text: normalize(text), knownAt: 0 };
}

export interface DraftState {
  source: Source;
  base: Base;
  dirty: boolean;
  /** Like `blocks` and `steps`, from the last text that could be read. */
  definition: JsonObject;
  blocks: Block[];
  steps: StepNode[];
  /** A step's pointer. With none, the workflow itself is selected. */
  selected: string | null;
  canUndo: boolean;
  canRedo: boolean;
  /** Why the last edit was not made. */
  refusal: string | null;
}

/** Gives the new text, and may say which step to select in it. */
export type Edit = (text: string) => string | { text: string; path: Path | null };

/** A workflow's text while it is edited. Forms and the editor share it, and so share its history. */
export class Draft {
  readonly #listeners = new Set<() => void>();
  #editor: EditorState;
  #view: EditorView | null = null;
  #state: DraftState;
  #typing: { field: string; before: string } | null = null;

  constructor(
    readonly catalogue: Catalogue,
    base: Base,
    readonly editable: boolean,
  ) {
    const { text } = base;
    this.#editor = EditorState.create({
      doc: text,
      extensions: extensions(text, catalogue, editable),
    });
    const source = readSource(text);
    this.#state = {
      ...this.#outline(source.definition ?? {}),
      source,
      base,
      dirty: false,
      selected: null,
      canUndo: false,
      canRedo: false,
      refusal: null,
    };
  }

  readonly state = (): DraftState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Shows the editor in an element, until the returned function is called. */
  readonly show = (parent: HTMLElement): (() => void) => {
    const view = new EditorView({
      parent,
      state: this.#editor,
      scrollTo: EditorView.scrollIntoView(this.#editor.selection.main.head, { y: "center" }),
      dispatchTransactions: (all) => all.forEach((transaction) => this.#apply(transaction)),
    });
    this.#view = view;
    return () => {
      this.#view = null;
      view.destroy();
    };
  };

  /**
   * Edits that name the same `field` one after another are all made to the text as it was before the
   * first. So they are undone together, and a value that is emptied and typed anew keeps its place,
   * its quotes and its comment.
   */
  edit(change: Edit, field?: string): void {
    const current = this.#state.source.text;
    const typing = field !== undefined && this.#typing?.field === field ? this.#typing : null;
    const before = typing?.before ?? current;
    try {
      const result = change(before);
      const { text, path } =
        typeof result === "string" ? { text: result, path: undefined } : result;
      const root = rootOf(text);
      if (text === current) return;
      const selected = path === undefined ? this.#state.selected : path && pointerOf(path);
      const cursor = trail(root, fromPointer(selected ?? "")).at(-1)?.part.from ?? 0;
      const changes = difference(current, text);
      const shown = path ? cursor : changes.from;
      this.#dispatch(selected, {
        changes,
        selection: { anchor: cursor },
        effects: EditorView.scrollIntoView(shown, { yMargin: 80 }),
        // The history joins this event to the one before it, however long ago that was.
        userEvent: typing ? "input.type.compose" : "form",
      });
      this.#typing = field === undefined ? null : { field, before };
    } catch (error) {
      if (!(error instanceof EditRefused)) throw error;
      this.#publish({ refusal: error.message });
    }
  }

  /** Replaces the whole text, in a way that can be undone. */
  load(text: string): void {
    const changes = difference(this.#state.source.text, normalize(text));
    this.#dispatch(null, { changes, selection: { anchor: 0 }, userEvent: "load" });
  }

  rebase(base: Base): void {
    this.#publish({ base, dirty: base.text !== this.#state.source.text });
  }

  select(step: StepNode | null): void {
    this.#typing = null;
    const { source } = this.#state;
    const entry = step && entryOf(source, step);
    if (!entry)
      return this.#dispatch(step?.pointer ?? null, source.root ? { selection: { anchor: 0 } } : {});
    this.#dispatch(step.pointer, {
      selection: { anchor: entry.part.from },
      effects: EditorView.scrollIntoView(entry.from, { y: "start", yMargin: 120 }),
    });
  }

  /** Puts the cursor on a problem, which selects its step. */
  reveal(problem: DefinitionProblem): void {
    const anchor = spanOfProblem(this.#state.source, problem).from;
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.#dispatch(undefined, { selection: { anchor }, effects });
    this.#view?.focus();
  }

  mark(problems: DefinitionProblem[]): void {
    const diagnostics = problems.map((problem) => ({
      ...spanOfProblem(this.#state.source, problem),
      severity: "error" as const,
      message: problem.message,
    }));
    this.#dispatch(undefined, setDiagnostics(this.#editor, diagnostics));
  }

  undo(): void {
    undo({ state: this.#editor, dispatch: (transaction) => this.#apply(transaction) });
  }

  redo(): void {
    redo({ state: this.#editor, dispatch: (transaction) => this.#apply(transaction) });
  }

  #outline(definition: JsonObject): Pick<DraftState, "definition" | "blocks" | "steps"> {
    const blocks = outline(definition, this.catalogue);
    return { definition, blocks, steps: allSteps(blocks) };
  }

  #dispatch(selected: string | null | undefined, spec: TransactionSpec): void {
    this.#apply(this.#editor.update(spec), selected);
  }

  /** Unless `selected` is given, the selection follows the cursor. */
  #apply(transaction: Transaction, selected?: string | null): void {
    const editor = transaction.state;
    this.#editor = editor;
    this.#view?.update([transaction]);
    if (!transaction.docChanged && !transaction.selection && selected === undefined) return;
    this.#typing = null;
    const old = this.#state;
    const source = transaction.docChanged ? readSource(editor.doc.toString()) : old.source;
    const changed = source.definition && source !== old.source;
    const { definition, blocks, steps } = changed ? this.#outline(source.definition) : old;
    const atCursor = source.root
      ? (stepAt(source, steps, editor.selection.main.head)?.pointer ?? null)
      : old.selected;
    this.#publish({
      source,
      definition,
      blocks,
      steps,
      dirty: source.text !== old.base.text,
      selected: selected === undefined ? atCursor : selected,
      canUndo: undoDepth(editor) > 0,
      canRedo: redoDepth(editor) > 0,
      refusal: null,
    });
  }

  #publish(changes: Partial<DraftState>): void {
    this.#state = { ...this.#state, ...changes };
    this.#listeners.forEach((listener) => listener());
  }
}
