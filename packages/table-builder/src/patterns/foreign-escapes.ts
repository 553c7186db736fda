/** What to write for the escapes and named classes that other dialects have. */

/** The members of the class that each letter stands for, written so that every syntax reads them. */
const MEMBERS: Readonly<Record<string, string>> = {
  0: "\\u0000",
  a: "\\u0007",
  v: "\\u000b",
  e: "\\u001b",
  d: "0-9",
  h: " \\t",
  s: " \\t-\\r",
  w: "A-Za-z0-9_",
};

const OUTSIDE_CLASSES: Readonly<Record<string, string>> = {
  A: "leave it out: a match always begins where the last one ended",
  R: "write `(\\r\\n|\\r|\\n)`",
  Z: "write `$`, which holds before a line end",
  z: "write `$`, which holds before a line end",
  Q: "leave out `\\Q` and `\\E`, and put a backslash before each operator between them",
};

/** The members of POSIX's named classes, in JavaScript's syntax. */
export const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ["alnum", "A-Za-z0-9"],
  ["alpha", "A-Za-z"],
  ["blank", " \\t"],
  ["cntrl", "\\x00-\\x1f\\x7f"],
  ["digit", "0-9"],
  ["graph", "!-~"],
  ["lower", "a-z"],
  ["print", " -~"],
  ["punct", "!-\\/:-@\\[-\\x60{-~"],
  ["space", "\\t-\\r "],
  ["upper", "A-Z"],
  ["xdigit", "0-9A-Fa-f"],
]);

/** What to write for a backslash and `letter`, if it is known what that means elsewhere. */
export function foreignEscapeHelp(letter: string, inClass: boolean): string | undefined {
  const members = MEMBERS[letter];
  if (members) return `write \`${inClass || members.startsWith("\\") ? members : `[${members}]`}\``;
  if (inClass) return undefined;
  if (/[DHSW]/.test(letter)) return `write \`[^${MEMBERS[letter.toLowerCase()]}]\``;
  return OUTSIDE_CLASSES[letter];
}
