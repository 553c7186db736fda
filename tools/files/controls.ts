/** Keeps the control characters of inputs, specs and file names from reaching a terminal. */

import { visible } from "@shiftwork/runtime";

/**
 * Makes outside text, such as a file's name, safe to print: one line with no control characters.
 */
export function shown(text: string): string {
  return visible(text, "controls");
}

/** JSON or TypeScript with escapes for the controls that `JSON.stringify` leaves in its strings. */
export function escapeControls(source: string): string {
  return source.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (control) => {
    return `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}
