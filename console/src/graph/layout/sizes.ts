export const CARD = { width: 260, height: 52 };
export const START = { width: 220, line: 20, padding: 6 };
export const END = { width: 56, height: 24 };
export const LABEL = { height: 20, letter: 7, padding: 20, widest: 180 };
export const INSERT = 24;
export const EMPTY_BLOCK = { width: 112, height: 30 };
export const COLUMN_GAP = 24;
export const FRAME_PADDING = 16;
/** The height that a wire needs on each side of a turn. */
export const TURN = 14;

/** The length of the wire between two steps. In the builder it carries a button. */
export function stepGap(editing: boolean): number {
  return editing ? 38 : 26;
}
