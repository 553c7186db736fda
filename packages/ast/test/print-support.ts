/** Random grammars of operators, and random changes to trees. */

import fc from "fast-check";
import { type Node, ParseError, parseTree } from "shiftwork";

/** How an operator with the sign `S` is written. Each `e` is an operand. */
const FORMS = ["e S e", "e S e", "S e", "e S", "e S e ':' e", "S e ':' e", "e S e/','* ']'"];
const SIGNS = ["+", "++", "-", "*", "!", "if"];

export type Pick = (count: number) => number;

/** Choices that shrink: each is below `count`, and they are 0 once the numbers have run out. */
export const picks: fc.Arbitrary<() => Pick> = fc
  .array(fc.nat(9999), { minLength: 20, maxLength: 60 })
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
