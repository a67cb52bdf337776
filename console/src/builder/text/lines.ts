export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

export function column(text: string, at: number): number {
  return at - lineStart(text, at);
}

/** The white space that begins the line. */
export function margin(text: string, at: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, at), at))?.[0] ?? "";
}

export function beginsLine(text: string, at: number): boolean {
  return margin(text, at).length === column(text, at);
}

export function indent(lines: string[], by: string): string[] {
  return lines.map((line) => (line === "" ? line : by + line));
}

export function dedent(lines: string[], by: number): string[] {
  const leading = new RegExp(`^[ \\t]{0,${by}}`);
  return lines.map((line) => line.replace(leading, ""));
}

/** Indents all lines but the first, which goes on from something else. */
export function hang(lines: string[], by: string): string[] {
  return [...lines.slice(0, 1), ...indent(lines.slice(1), by)];
}

export function splice(text: string, from: number, to: number, insert = ""): string {
  return text.slice(0, from) + insert + text.slice(to);
}

/** The one replacement that turns `before` into `after`, as narrow as it can be. */
export function difference(
  before: string,
  after: string,
): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < shorter - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

/** As the editor holds it, so that opening a text does not count as changing it. */
export function normalize(text: string): string {
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}
