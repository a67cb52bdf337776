import { PanelLeftClose, PanelLeftOpen, Plus, Redo2, Settings2, Undo2 } from "lucide-react";
import { type ReactNode, useCallback, useState } from "react";
import { flushSync } from "react-dom";
import type { StepType } from "../api/stepTypes";
import type { Workflow } from "../api/types";
import type { Block, Path } from "../graph/outline";
import { Button, IconButton } from "../ui/Button";
import { CopyButton } from "../ui/CopyButton";
import styles from "./Builder.module.css";
import { useEditing } from "./draft/context";
import type { Check } from "./draft/problems";
import { useSelectionInUrl } from "./draft/useSelectionInUrl";
import { useShortcuts } from "./draft/useShortcuts";
import { thenFocus } from "./forms/focus";
import { FormPane } from "./forms/FormPane";
import { GraphPane } from "./GraphPane";
import { ProblemList } from "./ProblemList";
import { Splitter } from "./Splitter";
import { StepPicker } from "./StepPicker";
import { insertItem } from "./text/edits";
import { newStep } from "./text/stepEdits";

interface Gap {
  list: Path;
  index: number;
}

/** The text, the graph and the form, side by side. */
export function Builder({ workflow, check }: { workflow?: Workflow; check: Check }): ReactNode {
  const { draft, source, blocks, steps, selected, canUndo, canRedo } = useEditing();
  const [gap, setGap] = useState<Gap | null>(null);
  const [textShown, setTextShown] = useState(true);
  const [share, setShare] = useState(44);
  const onInsert = useCallback(
    (block: Block, index: number) => setGap({ list: block.path, index }),
    [],
  );
  const showEditor = useCallback((parent: HTMLDivElement) => draft.show(parent), [draft]);
  const undo = () => draft.undo();
  const redo = () => draft.redo();
  useShortcuts(draft.editable ? { z: undo, "shift+z": redo, y: redo } : {});
  useSelectionInUrl();

  function addAfterSelection(): void {
    const path = steps.find(({ pointer }) => pointer === selected)?.path;
    if (path) setGap({ list: path.slice(0, -1), index: Number(path.at(-1)) + 1 });
    else setGap({ list: ["steps"], index: blocks[0]?.steps.length ?? 0 });
  }

  function add({ list, index }: Gap, type: StepType): void {
    const step = newStep(
      type,
      steps.map(({ name }) => name),
    );
    // A dialog that closes hands the focus back, so it goes first.
    flushSync(() => setGap(null));
    thenFocus(() => {
      draft.edit((text) => ({ text: insertItem(text, list, index, step), path: [...list, index] }));
      return [...list, index, "name"];
    });
  }

  return (
    <div className={styles.builder}>
      <div className={styles.views}>
        <div className={styles.panes}>
          {textShown && (
            <>
              <section className={styles.text} style={{ flexBasis: `${share}%` }} aria-label="Text">
                <div className={styles.bar}>
                  <h2 className="grow">{source.json ? "JSON" : "YAML"}</h2>
                  <CopyButton label="Copy the text" text={source.text} />
                </div>
                <div ref={showEditor} className={styles.content} />
              </section>
              <Splitter label="Width of the text" share={share} onChange={setShare} />
            </>
          )}
          <section className={styles.graph} aria-label="Graph">
            <div className={styles.bar}>
              <IconButton
                icon={textShown ? PanelLeftClose : PanelLeftOpen}
                label={textShown ? "Hide the text" : "Show the text"}
                onClick={() => setTextShown(!textShown)}
              />
              {draft.editable && (
                <>
                  <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
                  <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
                </>
              )}
              <span className="grow" />
              <Button tone="quiet" icon={Settings2} onClick={() => draft.select(null)}>
                Triggers and settings
              </Button>
              {draft.editable && (
                <Button icon={Plus} disabled={!source.root} onClick={addAfterSelection}>
                  Add step
                </Button>
              )}
            </div>
            <div className={styles.content}>
              <GraphPane onInsert={onInsert} />
            </div>
          </section>
        </div>
        <ProblemList check={check} />
      </div>
      <FormPane workflow={workflow} onInsert={onInsert} />
      {gap && (
        <StepPicker
          catalogue={draft.catalogue}
          onPick={(type) => add(gap, type)}
          onClose={() => setGap(null)}
        />
      )}
    </div>
  );
}
