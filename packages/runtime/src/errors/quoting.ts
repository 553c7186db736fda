/** How text from an input or a spec is shown in a message. */

/** Columns of context on each side of a marked place. */
export const CONTEXT_WIDTH = 60;

const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
/** What a terminal obeys: controls other than the tab, line separators and changes of direction. */
const CONTROLS = /(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const LONGEST_QUOTE = 40;

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/**
 * Spells out characters that cannot be seen, or that a terminal would obey. For prose, such as a
 * file's name or a spec's own message, `only` leaves joiners and special spaces as they are.
 */
export function visible(text: string, only?: "controls"): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(only ? CONTROLS : INVISIBLE, (character) => `<${codePointName(character)}>`);
}

/** Text in backquotes, cut if it is long. A lone invisible character is given by its number. */
export function quote(text: string): string {
  const shown = visible(text.slice(0, LONGEST_QUOTE));
  if (shown !== text && shown === `<${codePointName(text)}>`) return codePointName(text);
  const cut = text.length > LONGEST_QUOTE ? `${shown}…` : shown;
  return cut.includes("`") ? `"${cut}"` : `\`${cut}\``;
}

/** "a", "a or b", "a, b or c". */
export function listOf(items: readonly string[], conjunction = "or"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/**
 * Two lines: the source line, and carets under `marked`. The texts `before` and `after` it may
 * reach into other lines.
 */
export function excerpt(line: number, before: string, marked: string, after: string): string {
  const show = (text: string): string => visible(text.replaceAll("\t", "  "));
  const head = before.slice(-CONTEXT_WIDTH - 1).replace(/^.*[\r\n]|^\ufeff/s, "");
  const tail = (marked + after).slice(0, CONTEXT_WIDTH + 1).replace(/[\r\n].*/s, "");
  const left = show(head.length > CONTEXT_WIDTH ? `…${head.replace(/^.\p{Cs}?/su, "")}` : head);
  const right = show(tail.length > CONTEXT_WIDTH ? tail.replace(/.$/su, "…") : tail);
  const carets = "^".repeat(displayWidth(show(tail.slice(0, marked.length))) || 1);
  const gutter = " ".repeat(String(line).length);
  return ` ${line} | ${left}${right}\n ${gutter} | ${" ".repeat(displayWidth(left))}${carets}`;
}

const WIDE = /[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/gu;

/** The cells that a terminal gives to `text`, near enough to put a caret under it. */
function displayWidth(text: string): number {
  return [...text.replace(/\p{Mn}/gu, "").replace(WIDE, "  ")].length;
}
