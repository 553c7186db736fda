import { compile, parseTree, TupleCompiler } from "shiftwork";
import { compileModule } from "shiftwork/table-builder";
import { expect, it } from "vitest";
import { HIDING_SPEC, STATEMENTS, specOf } from "../packages/ast/test/support.ts";
import { CLASHING_SPEC, HOSTILE_SPEC } from "./support/modules.ts";
import { specText } from "./support/specs.ts";
import { typeChecker } from "./support/type-check.ts";

const specs = {
  ...Object.fromEntries(
    ["calc", "json", "python", "sql", "template", "javascript", "c", "resp", "http-bodies"].map(
      (name) => [name, specText(name)],
    ),
  ),
  binary: `directives: literals bytes tokens: size = /\\d/ data = counted(size)
    productions: s = size ':' data { S } ;`,
  counted: `directives: literals tokens: size = /\\d/ data = counted(size)
    productions: s = size ':' data { S } ;`,
  hostile: HOSTILE_SPEC,
  hiding: HIDING_SPEC,
  clashing: CLASHING_SPEC,
  attributed: specOf("e = name { E } ;", "attributes: getFieldRange: int  getLocation: Place"),
  lexer: "tokens: word = /\\w+/",
  bare: "directives: literals productions: s = 'a';",
  statements: specOf(STATEMENTS, "attributes: depth: int  scope: Scope\nstarts: program expr"),
  sum: specOf("e = e '+' n { Add } | n ; n = value:number { Num } ;"),
  passing: specOf(
    "e = e '+' number { Add } | '(' e ')' { Neg } | '[' pair* ']' { Pairs } | text ; pair = name e;",
  ),
  java: `tokens: n: int = '[0-9]+' w: java.lang.String = '[a-z]+' c = ','
    productions: s: java.util.List<Integer> = 'n'/'c'+ 'w' { S };`,
};

/** Each line that ends in `// wrong` must not compile, and every other line must. */
const uses = {
  forms: `
    import * as binary from "./binary$";
    import * as counted from "./counted$";
    import * as javascript from "./javascript$";
    binary.parse("").data satisfies Uint8Array;
    new binary.S("1", "a"); // wrong
    binary.evaluate("", { productions: { S: (size, data) => data.byteLength + size.length } });
    counted.parse("").data satisfies string | Uint8Array;
    counted.parse("").data satisfies string; // wrong
    const statement = javascript.parse("").body.get(0);
    if (statement.kind === "IfStatement") statement.alternate?.kind satisfies string | undefined;
    if (statement.kind === "Identifier") statement; // wrong`,
  trees: `
    import { type AnyNode, Call, type Expr, Num, nodeFactory, parse, type Program, Return, type Statement, type Visitor, walk } from "./statements$";
    import { fromXML } from "shiftwork/xml";
    const program: Program = parse("");
    const expr: Expr = parse("", { start: "expr", recover: true, comments: true });
    parse("", { start: "atom" }); // wrong
    parse("", { start: "expr" }) satisfies Program; // wrong
    export function describe(statement: Statement): string {
      switch (statement.kind) {
        case "If": return statement.then.get(0).kind + statement.otherwise?.size;
        case "Global": return statement.names.join();
        case "Return": return statement.value?.kind ?? "";
        case "Let": return statement.shared ? statement.target : "";
      }
    }
    if (expr.kind === "Sum") expr.op = "-";
    if (expr.kind === "Sum") expr.op = "*"; // wrong
    if (expr.kind === "Sum") expr.right = program; // wrong
    if (expr.kind === "Let") program; // wrong
    expr.left; // wrong
    const call = new Call("f", [new Num("1")]);
    call.args = [expr];
    for (const argument of call) argument satisfies Expr;
    call.clone().nodeList().get(0) satisfies Expr;
    call.args.add(new Return(null)); // wrong
    call.nodeList().add(new Return(null)); // wrong
    call.depth = 1;
    call.depth = ""; // wrong
    new Num(1); // wrong
    new Return(null).value.kind; // wrong
    fromXML("", nodeFactory) satisfies AnyNode;
    declare const visitor: Visitor<number, string>;
    expr.accept(visitor, "") satisfies number;
    expr.accept(visitor, 1); // wrong
    expr.accept(visitor); // wrong
    expr.accept({ visitNum: () => 1 }); // wrong
    walk(program, { enterNum: (num) => num.value, leave: (node) => node satisfies AnyNode });
    walk(program, { enterNumb() {} }); // wrong`,
  relatives: `
    import { type AnyNode, Call, type Expr, Num, parse, Sum } from "./statements$";
    import { fromJSON, type Node } from "shiftwork/ast";
    import { nodeFactory } from "./statements$";
    const program = parse("");
    declare const expr: Expr;
    for (const child of program.children()) if (child.kind === "Let") child.target satisfies string;
    program.children() satisfies AnyNode[];
    program.children()[0].kind === "Lett"; // wrong
    program.children()[0].target; // wrong
    for (let above = expr.getParent(); above; above = above.getParent()) {
      if (above.kind === "Call") above.callee satisfies string;
      if (above.kind === "(list)") above.getParent() satisfies AnyNode | null;
    }
    expr.getParent() satisfies AnyNode | null; // wrong
    expr.replaceWith(new Num("1"));
    expr.replaceWith((node) => new Call("f", [node]));
    expr.replaceWith((node) => (node.kind === "Sum" ? node.left : node));
    program.body.get(0).replaceWith((node) => new Call("f", [node])); // wrong
    expr.replaceWith(() => {}); // wrong
    const { args } = new Call("f", []);
    args.filter((each) => each instanceof Sum)[0].op satisfies string;
    args.find((each): each is Num => each.kind === "Num")?.value satisfies string | undefined;
    args.find((each) => each.getRange()) satisfies Expr | undefined;
    args.map((each, index) => each.kind.length + index + args.length) satisfies number[];
    args.at(-1) satisfies Expr; // wrong
    args.length = 0; // wrong
    fromJSON(program.toJSON({ ranges: true }), nodeFactory) satisfies AnyNode;

    // What is written for children and parents of the type Node compiles too.
    declare const any: Node;
    expr.getParent()?.nodeList().remove(expr);
    expr.getParent()?.nodeList().set(0, any);
    expr.children()[0].nodeList().add(any);
    expr.children()[0].accept({ visit: (node) => node.kind }) satisfies string;
    expr.getParent()?.accept({ visitNum: () => 1 });
    const pending = program.children();
    pending.push(program, expr, ...expr.children());
    [expr.getParent() as Call, expr.children()[0] as Num, expr.getParent() === any];
    let node: Node | null = expr;
    while (node) node = node.getParent();
    for (const child of expr.children()) if (child instanceof Call) child.nodeList().get(0) satisfies Expr;`,
  syntax: `
    import { type AnyNode, type Expr, type Names, parseSyntax, type Program, type SyntaxCursor, type SyntaxTree } from "./statements$";
    import * as clashing from "./clashing$";
    import * as ast from "shiftwork/ast";
    const tree: SyntaxTree = parseSyntax("", { recover: true });
    tree.root satisfies Program;
    tree.edit([{ start: 0, end: 0, text: "" }]).root satisfies Program;
    parseSyntax(new Uint8Array(), { start: "expr" }).edit([]).root satisfies Expr;
    parseSyntax("", { start: "expr" }) satisfies SyntaxTree<"expr">;
    parseSyntax("", { start: "expr" }) satisfies SyntaxTree; // wrong
    parseSyntax("", { start: "atom" }); // wrong
    tree satisfies ast.SyntaxTree;
    tree.cursor() satisfies ast.SyntaxCursor;
    ast.print(tree.root);
    const node: AnyNode = tree.nodeAt(0);
    if (node.kind === "Call") node.getFieldRange("args", 1)?.start satisfies number | undefined;
    if (node.kind === "Call") node.getFieldRange("left"); // wrong
    if (node.kind === "Let" || node.kind === "Num") node.getFieldRange("value");
    node.getFieldRange("value"); // wrong
    tree.expectedAt(0).includes("+");
    tree.expectedAt(0).includes("*"); // wrong
    const cursor: SyntaxCursor = tree.edit([]).cursor();
    do {
      if (cursor.type === "node") cursor.name satisfies AnyNode["kind"];
      if (cursor.type === "token") cursor.name satisfies Names["terminal"];
      if (cursor.type === "comment") cursor.name satisfies "remark";
      if (cursor.type === "node" && cursor.name === "+") cursor.text; // wrong
      if (cursor.type === "token" && cursor.name === "Sum") cursor.text; // wrong
      if (cursor.name === "Sum") cursor.type satisfies "node";
      if (cursor.field === "callee") cursor.text satisfies string;
      if (cursor.field === "calee") cursor.text; // wrong
    } while (cursor.next());
    new clashing.SyntaxTree() satisfies clashing.SyntaxCursor;
    const own: clashing.$SyntaxTree = clashing.parseSyntax("");
    own.root satisfies clashing.SyntaxTree | clashing.ParseSyntax;
    own.cursor() satisfies clashing.$SyntaxCursor;`,
  hiding: `
    import { List, Name, parse, Rest, Wrap } from "./hiding$";
    import { Node } from "shiftwork/ast";
    import { toXML } from "shiftwork/xml";
    const name = new Name("a");
    name.replaceWith satisfies string;
    name.replaceWith = name.replaceWith.toUpperCase();
    name.replaceWith = 1; // wrong
    const wrap = new Wrap(name);
    wrap.replaceWith?.kind satisfies "Name" | "Wrap" | "List" | "Rest";
    wrap.replaceWith = null;
    new List([]).replaceWith.length satisfies number;
    Node.prototype.replaceWith.call(name, wrap);
    const rest = new Rest("a", name, ["b"], true);
    [rest.getLocation.length, rest.getFieldRange.kind, rest.getLeadingComments[0], name.getLocation()];
    rest.getTrailingComments = false;
    toXML(parse(""));`,
  evaluators: `
    import { createParser, type Evaluator, evaluate, nodeFactory, type E, tables } from "./sum$";
    import { treeEvaluator } from "shiftwork/ast";
    import { recognize, repair } from "shiftwork/runtime";
    evaluate("", { tokens: { number: Number }, productions: { Add: (a, b) => a + b } }) satisfies number;
    evaluate<number>("", { tokens: { number: Number }, productions: { Add: (a, b) => a + b } }) satisfies number;
    evaluate<bigint>("", { productions: { Num: (text) => BigInt(text.trim()), Add: (a, b) => a + b } }) satisfies bigint;
    export const text: string = evaluate("", { productions: { Add(a, b) { return a + b + this.start; } } });
    export const byToken: Evaluator<number> = { tokens: { number: (text) => text.length }, productions: { Add: (a, b) => a + b } };
    export const byProduction: Evaluator<number> = { productions: { Num: Number, Add: (a, b) => a + b } };
    export const both: Evaluator<number, { number: number }> = { tokens: { number: Number }, productions: { Num: (n) => -n, Add: (a, b) => a + b } };
    export const none: Evaluator = {};
    evaluate("", byToken) satisfies number;
    evaluate("", byProduction, { recover: repair }) satisfies number;
    evaluate("", both) satisfies number;
    export const given = (evaluator: Evaluator<Date>): Date => evaluate("", evaluator);
    export const named = (evaluator: Evaluator<Date>) => evaluate<Date>("", evaluator).getTime();
    evaluate("", {}) satisfies number; // wrong
    evaluate("", byToken, { recover: true }); // wrong
    evaluate("", { productions: { Ad: () => 1 } }); // wrong
    evaluate("", { tokens: { numb: Number } }); // wrong
    evaluate<number>("", { productions: { Add: (a, b) => a + b } }); // wrong
    evaluate<number>("", { tokens: { number: Number } }); // wrong
    evaluate<number>("", { productions: { Num: Number, Add: undefined } }); // wrong
    evaluate<number>("", { productions: { Num: Number, Add: (a, b) => a + b + "" } }); // wrong
    evaluate<number>("", { productions: { Num: Number, Add: (a: string) => a.length } }); // wrong
    evaluate<number>("", { productions: { Num: Number, Add: (a: number, b: number, c: number) => a + b + c } }); // wrong
    evaluate<number>("", { tokens: { number: Number }, productions: { Num: (text: string) => text.length, Add: (a, b) => a + b } }); // wrong
    export type Misspelt = Evaluator<number, { numb: number }>; // wrong
    createParser({ evaluator: byToken, recover: true }).end() satisfies number;
    createParser({ evaluator: { tokens: { number: Number }, productions: { Add: (a, b) => a + b } } }).end() satisfies number;
    createParser({ evaluator: treeEvaluator(nodeFactory) }).end() satisfies E;
    createParser({ evaluator: { productions: { Ad: () => 1 } } }); // wrong
    createParser().expected().includes("+");
    createParser().expected().includes("*"); // wrong
    recognize(tables, "", { start: "n" }); // wrong`,
  defaults: `
    import * as passing from "./passing$";
    import * as java from "./java$";
    import * as hostile from "./hostile$";
    import * as statements from "./statements$";
    const productions = { Add: (a: number, b: string) => a + b.length };
    passing.evaluate<number>("", { tokens: { text: Number }, productions: { ...productions, Pairs: (pairs) => pairs[0][0].length + pairs[0][1] } });
    passing.evaluate<number>("", { productions: { ...productions, Pairs: () => 1 } }); // wrong
    java.evaluate("", { tokens: { n: Number }, productions: { S: (numbers, word) => [...numbers, word.length] } }) satisfies number[];
    java.evaluate("", { productions: { S: () => [] } }); // wrong
    java.parse("").nList satisfies readonly number[];
    hostile.evaluate<unknown>("", { tokens: { ["__proto__"]: Number }, productions: { constructor: (quote, name) => quote + name } });
    const node = hostile.parse("");
    if (node.kind === "Node") [node.class, node.name, node.parent.size, node.kind_, node.__proto___.kind, node.note];
    new hostile.Object() satisfies hostile.AnyNode;
    statements.evaluate<unknown, { expr: 1 }>("", null as never, { start: "expr" }) satisfies 1;
    statements.evaluate<unknown, { expr: 1 }>("", null as never) satisfies 1; // wrong
    statements.firstSets.expr satisfies readonly statements.Names["rule"][];`,
};

const HAND_WRITTEN = `
  import { CompositeNode, FlatNode, type NodeDefinition, nodeFactory, walk } from "shiftwork/ast";
  class Word extends FlatNode {
    static override define(): NodeDefinition { return { fields: { text: "string" } }; }
    declare text: string;
    constructor(text: string) { super(text); }
  }
  class Line extends CompositeNode<Word> {
    static override define(): NodeDefinition { return { fields: { words: { type: Word, list: true } } }; }
  }
  class Length { visitWord(word: Word) { return word.text.length; } }
  const line = new Line([]);
  line.nodeList().get(0).accept(new Length()) satisfies number;
  line.accept({ visitWord: (word: Word) => word.text, visit: (node) => node.kind }) satisfies string;
  line.nodeList().add(line); // wrong
  walk(line, { enterWord: (word: Word) => word.text });
  nodeFactory([Word, Line]).create("Word") satisfies Word | Line;`;

const expecting = (text: string) => text.replace(/^.*\/\/ wrong$/gm, "// @ts-expect-error\n$&");
const files: Record<string, string> = {
  "hand-written.ts": expecting(HAND_WRITTEN),
  "tuples.ts": new TupleCompiler().compile(
    parseTree(compile(HOSTILE_SPEC), "x ! <p <q> y [[]] */"),
  ),
};
for (const [name, spec] of Object.entries(specs)) {
  files[`${name}.ts`] = compileModule(spec, { firstSets: true });
  files[`${name}-js.d.ts`] = compileModule(spec, { firstSets: true, language: "d.ts" });
}
for (const [name, text] of Object.entries(uses)) {
  files[`use-${name}.ts`] = expecting(text).replaceAll('$"', '.ts"');
  files[`use-${name}-js.ts`] = expecting(text).replaceAll('$"', '-js.js"');
}
const errorsIn = typeChecker(files);

it.each(Object.keys(files))("%s has just the type errors that it expects", (name) => {
  expect(errorsIn(name)).toEqual([]);
});
