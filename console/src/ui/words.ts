export function formatCount(count: number): string {
  return count.toLocaleString();
}

/** "1 step", "1,200 steps". */
export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Makes a sentence of a server's message, unless it begins with a key's name, as in "name: …". */
export function sentence(message: string): string {
  const text = /^[a-z]+ /.test(message) ? message.replace(/./, (c) => c.toUpperCase()) : message;
  return /[.?!]$/.test(text) ? text : `${text}.`;
}

/** The random end of a UUID. Its beginning is a time, which neighbours share. */
export function shortId(id: string): string {
  return id.slice(-8);
}
