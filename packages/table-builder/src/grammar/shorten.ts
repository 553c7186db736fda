/** Rules with parameters can nest their arguments' names without end. */
const LONGEST_DESCRIPTION = 100;

/** Bounds a name or a description that is made of others. */
export function shorten(text: string, ellipsis = ""): string {
  return text.length > LONGEST_DESCRIPTION ? text.slice(0, LONGEST_DESCRIPTION) + ellipsis : text;
}
