import { ParseError, walk } from "shiftwork";

/** Everything that the cursor shows, a line for each record, with its depth. */
export function recordsOf(tree) {
  const records: string[] = [];
  const cursor = tree.cursor();
  for (let depth = 0; depth >= 0; ) {
    const { type, name, start, end, field } = cursor;
    records.push(`${depth} ${type} ${name} ${start} ${end} ${field ?? ""}`.trim());
    if (cursor.firstChild()) depth++;
    else while (depth >= 0 && !cursor.nextSibling()) depth = cursor.parent() ? depth - 1 : -1;
  }
  return records;
}

export function nodesOf(root) {
  const nodes = [];
  walk(root, { enter: (node) => void nodes.push(node) });
  return nodes;
}

export const described = (error) => ({ ...error, message: error.message });

/** What `parse` gives, or its error. */
export function outcomeOf(parse) {
  try {
    return { tree: parse() };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { error: described(error) };
  }
}
