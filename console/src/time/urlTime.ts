/** A moment from the console's URL, which a person may have edited, as the API takes it. */
export function urlTime(text: string | null): string | undefined {
  const at = Date.parse(text ?? "");
  return Number.isNaN(at) ? undefined : new Date(at).toISOString();
}
