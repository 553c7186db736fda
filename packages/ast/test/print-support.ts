/** Random grammars of operators, and random changes to trees. */

import fc from "fast-check";
import {
  fromJSON,
  type Node,
  nodeFactory,
  ParseError,
  PrintError,
  parseSyntax,
  parseTree,
  print,
  type Tables,
} from "shiftwork";
import { expect } from "vitest";

/** How an operator with the sign `S` is written. Each `e` is an operand. */
const FORMS = ["e S e", "e S e", "S e", "e S", "e S e ':' e", "S e ':' e", "e S e/','* ']'"];
const SIGNS = ["+", "++", "-", "*", "!", "if"];

export type Pick = (count: number) => number;

/** Choices that shrink: each is below `count`, and they are 0 once the numbers have run out. */
export const picks: fc.Arbitrary<() => Pick> = fc
  .array(fc.nat(9999), { minLength: 80, maxLength: 120 })
  .map((numbers) => () => {
    let next = 0;
    return (count) => (numbers[next++] ?? 0) % count;
  });

/** A spec whose conflicts are settled by priorities or by Bison's rules, and its operators' forms. */
export const operatorSpecs = fc
  .record({
    operators: fc.array(fc.record({ form: fc.constantFrom(...FORMS), level: fc.nat(3) }), {
      minLength: 2,
      maxLength: SIGNS.length,
    }),
    sides: fc.array(fc.constantFrom("left", "right", "nonassoc"), { minLength: 4, maxLength: 4 }),
  })
  .map(({ operators, sides }) => {
    const forms = operators.map(({ form }, at) => form.replace("S", `'${SIGNS[at]}'`));
    const priorities = sides.map((side, level) => {
      const signs = SIGNS.filter((_, at) => operators[at]?.level === level);
      return `p${level} = ${level + 1} ${side} ${signs.map((sign) => `'${sign}'`).join(" ")}`;
    });
    const bodies = forms.map((form, at) => `${form} [p${operators[at].level}] { Op${at} }`);
    const spec = `directives: literals expect keywords(name)
      priorities: ${priorities.join(" ")}
      tokens: name = /[a-z]+/ blanks: space = /\\s+/ comments: remark = /#[^\\n]*/
      productions: e = ${bodies.join(" | ")} | id:name { Name } | '(' e ')' ;`;
    return { spec, forms };
  });

/** An expression with brackets around every operand, so that any shape of tree can come of it. */
export function bracketed(forms: string[], pick: Pick, depth = 4): string {
  const form = depth > 0 ? ["", ...forms, ...forms][pick(2 * forms.length + 1)] : "";
  if (!form) return "abc"[pick(3)];
  const operand = () => `(${bracketed(forms, pick, depth - 1)})`;
  const write = (item: string) => {
    if (item === "e") return operand();
    return item.startsWith("'")
      ? item.slice(1, -1)
      : Array.from({ length: pick(3) }, operand).join(",");
  };
  return form.split(" ").map(write).join(" ");
}

export function treeOrNothing(...parameters: Parameters<typeof parseTree>): Node | undefined {
  try {
    return parseTree(...parameters);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

export function nodesOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.children());
  return nodes;
}

/** Replaces, adds or removes a child, or copies an attribute. Returns whether the types allowed it. */
export function changeSomething(root: Node, pick: Pick): boolean {
  const nodes = nodesOf(root);
  const node = nodes[pick(nodes.length)];
  const other = nodes[pick(nodes.length)];
  const siblings = node.getParent()?.nodeList();
  const change = pick(4);
  try {
    if (change === 0 || !siblings) {
      const twins = nodes.filter(({ kind }) => kind === node.kind);
      const { size } = node.attributeList();
      if (size === 0) return false;
      const at = pick(size);
      node.attributeList().set(at, twins[pick(twins.length)].attributeList().get(at));
    } else if (change === 1) siblings.set(siblings.indexOf(node), other.clone());
    else if (change === 2) siblings.add(siblings.indexOf(node), node.clone());
    else siblings.remove(siblings.indexOf(node));
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

const commentsIn = (root: Node) =>
  nodesOf(root)
    .flatMap((node) => [...node.getLeadingComments(), ...node.getTrailingComments()])
    .map(({ text }) => text.trim());

/**
 * Prints a syntax tree after some changes, and returns whether any text gives it. If its copy without
 * a source is printed, then so is it, to an equal tree and with the comments of its nodes.
 */
export function checkChanges(tables: Tables, text: string, pick: Pick): boolean {
  const { root } = parseSyntax(tables, text);
  for (let count = 1 + pick(3), tries = 0; count > 0 && tries < 20; tries++) {
    if (changeSomething(root, pick)) count--;
  }
  try {
    print(fromJSON(root.toJSON(), nodeFactory(tables)));
  } catch (error) {
    if (!(error instanceof PrintError)) throw error;
    expect(() => print(root)).toThrow(PrintError);
    return false;
  }
  const printed = print(root);
  const again = parseSyntax(tables, printed).root;
  expect(again.equals(root), printed).toBe(true);
  expect(commentsIn(again).sort(), printed).toEqual(commentsIn(root).sort());
  return true;
}

/** The text with blanks and comments of its own added at random, wherever that leaves the tree as it is. */
export function littered(tables: Tables, text: string, fillers: string[], pick: Pick): string {
  const tree = parseTree(tables, text);
  let result = text;
  for (let count = 0; count < 12; count++) {
    const places = [...result.matchAll(/\b|(?<=\W)|$/g)];
    const { index } = places[pick(places.length)];
    const filler = fillers[pick(fillers.length)].replace("N", `c${count}`);
    const next = result.slice(0, index) + filler + result.slice(index);
    if (tree.equals(treeOrNothing(tables, next))) result = next;
  }
  return result;
}
