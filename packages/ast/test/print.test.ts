import { compile, nodeFactory, PrintError, parseSyntax, parseTree, print } from "shiftwork";
import { describe, expect, it } from "vitest";
import { Label, STATEMENTS, tablesOf } from "./support.ts";

const OPERATORS = tablesOf(
  `expr = left:expr '<' right:expr { Less } | left:expr '+' right:expr { Add }
        | left:expr '-' right:expr { Sub } | left:expr '*' right:expr { Mul }
        | left:expr '^' right:expr { Pow } | '-' operand:expr [sign] { Neg }
        | operand:expr '!' { Factorial } | 'fn' body:expr { Fn } | id:name { Name } | '(' expr ')' ;`,
  `priorities: fn = 0 right 'fn' less = 1 nonassoc '<' sum = 2 left '+' '-' product = 3 left '*'
     sign = 4 right power = 5 right '^' postfix = 6 left '!'`,
);

/** Each item of `list` is itself a list, and so is wrapped in a node. */
const WRAPPING = "s = rows:list<name*> { S } ; list<x> = x/';'+ ;";

const specOf = (text: string) => compile(`directives: literals ${text}`);
const reprint = (tables, text: string, options?) => print(parseTree(tables, text, options));

function failureOf(node, options?) {
  try {
    return print(node, options);
  } catch (error) {
    expect(error).toBeInstanceOf(PrintError);
    return error;
  }
}

describe("brackets", () => {
  it.each([
    ["((a)+(b*c))", "a + b * c"],
    ["(a+b)*c", "(a + b) * c"],
    ["(a-b)-(c-d)", "a - b - (c - d)"],
    ["(a^b)^(c^d)", "(a ^ b) ^ c ^ d"],
    ["(a<b)<(c<d)", "(a < b) < (c < d)"],
    ["(-a)^(-b)", "(-a) ^ -b"],
    ["(-(a!))*((-a)!)", "-a! * (-a)!"],
    ["a*(fn b+c)", "a * fn b + c"],
    ["(a*(fn b))+c", "a * (fn b) + c"],
  ])("of %s are those of %s", (text, printed) => {
    expect(reprint(OPERATORS, text)).toBe(printed);
  });

  it("follow the layers of a grammar without priorities", () => {
    const printed = reprint(tablesOf(STATEMENTS), "return ((1-2)-((3-f((4),5))));");
    expect(printed).toBe("return 1 - 2 - (3 - f(4, 5));");
  });

  it("keep an `else` from the inner `if`", () => {
    const tables = tablesOf(
      "s = 'if' name 'then' yes:s no:('else' s)? { If } | 'go' { Go } | 'do' s 'end' ;",
      "priorities: short = 1 right 'then' long = 2 right 'else'",
    );
    for (const text of [
      "if a then do if b then go end else go",
      "if a then if b then go else go",
    ]) {
      expect(reprint(tables, text)).toBe(text);
    }
  });

  it("keep a node from going on into the next", () => {
    const tables = tablesOf(
      `list = items:item* { List } ; item = e [low] | '[' e ']' ;
       e = left:e '-' right:e { Sub } | '-' e { Neg } | name { Name } ;`,
      "priorities: low = 1 left minus = 2 left '-'",
    );
    expect(reprint(tables, "[-a] [b] [-c] [d]").replace(/\s/g, "")).toBe("-a[b]-cd");
  });

  it("keep tokens apart where there are no blanks", () => {
    const tables = specOf(
      "productions: e = '-' e { Neg } | '--' e { Decrement } | 'x' { X } | '(' e ')' ;",
    );
    expect(reprint(tables, "-((-(--x)))")).toBe("-(-(--x))");
  });
});

describe("gaps", () => {
  it("put statements on lines of their own", () => {
    const text = 'global a,b;if 1{if f(){return;}shared let a="{";}else{}return 2;';
    expect(reprint(tablesOf(STATEMENTS), text).split("\n")).toEqual([
      "global a, b;",
      "if 1 {",
      "    if f() {",
      "        return;",
      "    }",
      '    shared let a = "{";',
      "} else {}",
      "return 2;",
      "",
    ]);
  });

  it.each([
    ["a space", "blanks: space = / +/", "- -x"],
    ["a line end", "blanks: end = /\\n/", "-\n-x"],
    ["an unusual blank", "blanks: tilde = /~+/", "-~-x"],
    ["a comment", "comments: remark = nested('{', '}')", "-{}-x"],
  ])("keep two tokens apart with %s", (_, section, text) => {
    const tables = specOf(
      `${section} productions: e = '-' e { Neg } | '--' e { Dec } | 'x' { X } ;`,
    );
    expect(reprint(tables, text)).toBe(text);
  });

  it("do not let tokens begin a comment", () => {
    const tables = specOf(`blanks: space = / +/ comments: remark = /--.*/
      productions: e = '-' e { Neg } | 'x' { X } ;`);
    expect(reprint(tables, "-  -  -  x")).toBe("- - -x");
  });

  it("give trailing context and anchors what they ask for", () => {
    const tables = specOf(`
      tokens: label = /[a-z]+(?==)/ name = /[a-z]+/ heading = /^#[a-z]+/ rest = /![a-z ]*$/
      blanks: space = /\\s+/
      productions: all = '[' items:item* ']' { All } ;
        item = label '=' { Label } | name '=' { Name } | heading { Heading } | rest { Rest } ;`);
    expect(reprint(tables, "[ a=  b  = \n\n#c  !d e\n\nf= ]")).toBe("[a= b =\n#c !d e\nf=]");
  });

  it("are left out of verbatim text", () => {
    const tables =
      specOf(`verbatim(text) tokens: name = /[a-z]+/ text = /[^"<]+/ blanks: space = / +/
      productions: e = left:e '+' right:atom { Add } | atom ;
        atom = name { Name } | '"' parts:(text | '<' e '>')* '"' { Quoted } ;`);
    expect(reprint(tables, 'a+" b<c+"d"><e> "+f')).toBe('a + " b<c + "d"><e> " + f');
  });

  it("indent blocks, with tabs if a space is no blank", () => {
    const spec = (blank: string) => `indentation(newline, indent, dedent)
      tokens: name = /[a-z]+/ blanks: space = /${blank}+/
      productions: all = line* ; line = name body:block? newline { Line } | name body:lines { Block } ;
        block = '=' name ; lines = ':' newline indent line+ dedent ;`;
    const text = "a:\n\tb:\n\t\tc\n\n\td=e\nf";
    expect(reprint(specOf(spec("[ \\t]")), text)).toBe("a:\n    b:\n        c\n    d = e\nf\n");
    expect(reprint(specOf(spec("\\t")), text)).toBe("a:\n\tb:\n\t\tc\n\td=e\nf\n");
  });
});

describe("what a tree does not keep", () => {
  it("is written as briefly as the lexer allows", () => {
    const tables = specOf(`drop(padding, tag, note) reserved('a')
      tokens: word = /[A-Z]+/ padding = /[\\t ]+/ tag = /[a-z]+/
      productions: s = first:word padding? second:word padding? ':' tag note { S } ;
        note = note '!' | '(' note ')' | '?' ;`);
    expect(reprint(tables, "A\t\tB :xyz((?!))")).toBe("A B:b?");
  });

  it("includes separators, and the case of a caseless word", () => {
    const tables = tablesOf("s = 'go' names:name/(',' | 'and')+ { S } ;");
    expect(reprint(tables, "go a and b, c")).toBe("go a, b, c");
    const caseless = specOf(
      "caseless blanks: s = / /  productions: s = 'go' way:('up' | 'down') { S } ;",
    );
    expect(reprint(caseless, "GO Up")).toBe("go Up");
  });
});

describe("values", () => {
  it.each([
    [WRAPPING, "a b;; c"],
    ["s = cells:list<name?> '.' { S } ; list<x> = x/','+ ;", "a,, b,."],
    ["s = rows:(name*)/';'+ { S } ;", "a b;; c"],
    ["s = cells:(name?)/','+ '.' { S } ;", "a,, b,."],
    ["s = rows:(name/','+)/';'{2,3} { S } ;", "a, b; c"],
    ["s = path:(name '.')* last:name '(' args:name/','* comma:','? ')' { S } ;", "a.b.f(x, y,)"],
    ["s = pairs:(name '=' number)* ;", "a = 1 b = 2"],
    ["s = name | number | '[' s* ']' ;", "[a 1 []]"],
  ])("of %s are printed", (productions, text) => {
    const tables = tablesOf(productions);
    const tree = parseTree(tables, text);
    expect(print(tree).replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
    expect(parseTree(tables, print(tree)).equals(tree)).toBe(true);
  });

  it("keep the spelling of a typed token", () => {
    const tables = specOf("tokens: n: int = /\\d+/ productions: s = value:n { S } ;");
    expect(reprint(tables, "007")).toBe("007");
    expect(print(nodeFactory(tables).create("S", 12))).toBe("12");
  });

  it("pick the terminal that matches their text", () => {
    const tables = tablesOf("s = value:('<' name '>' | '[' number ']') { S } ;");
    const { create } = nodeFactory(tables);
    expect([print(create("S", "1")), print(create("S", "a"))]).toEqual(["[1]", "<a>"]);
  });
});

describe("starts and versions", () => {
  const tables = tablesOf(
    `call = 'call' target ; quoted = '<' target '>' ;
     target = id:name { Name } | 'new' inner:target { New:modern } ;`,
    "versions: classic modern: classic starts: call quoted",
  );
  const { create } = nodeFactory(tables);

  it("are the first that fit, or those asked for", () => {
    const node = create("New", create("Name", "a"));
    expect(print(node)).toBe("call new a");
    expect(print(node, { start: "quoted" })).toBe("<new a>");
    expect(failureOf(node, { version: "classic" }).node).toBe(node);
  });

  it("must exist", () => {
    expect(() => print(create("Name", "a"), { start: "nope" })).toThrow(RangeError);
    expect(() => print(create("Name", "a"), { version: "nope" })).toThrow(RangeError);
  });
});

describe("a node that no start gives", () => {
  it("is printed without what must stand around it", () => {
    const tree = parseTree(tablesOf(STATEMENTS), "if 1-(2-3) { return; }");
    const [statement] = tree.children();
    expect(print(statement.children()[0].clone())).toBe("1 - (2 - 3)");
    expect(print(statement)).toBe("if 1 - (2 - 3) {\n    return;\n}");
  });

  it("is found among rules that may all be empty", () => {
    const tables = compile(`directives: expect tokens: a = 'a'
      productions: S = A B C | ; A = 'a' | C ; B = ; C = S ;`);
    expect(
      parseTree(tables, "a")
        .children()
        .map((node) => print(node)),
    ).toEqual(["a", "", ""]);
  });

  it("may come from an inlined rule", () => {
    const tables = specOf(`inline(mark) tokens: name = /[a-z]+/
      productions: s = mark name '(' { Call } | name '=' { Set } ; mark = '@' n:'!'? { Mark } | { None } ;`);
    expect(["@!a(", "a("].map((text) => print(parseTree(tables, text).children()[0]))).toEqual([
      "@!",
      "",
    ]);
  });
});

describe("a tree that no text gives", () => {
  const statements = tablesOf(STATEMENTS);

  it("is refused at the token that is none", () => {
    const tree = parseTree(statements, "return; if 1 { let a = f(2, 3); }");
    const three = tree.children()[1].then.get(0).value.args.get(1);
    three.value = "3 + 4";
    const error = failureOf(tree);
    expect(error.node).toBe(three);
    expect(error.message).toBe(
      "cannot print `Num` at Program.body[1].then[0].value.args[1]: `3 + 4` is no token that can be its `value`",
    );
  });

  it("is refused while one of its nodes is being replaced", () => {
    for (const parse of [parseTree, (tables, text) => parseSyntax(tables, text).root]) {
      const tree = parse(statements, "let a = f(2);");
      const { value } = tree.children()[0];
      const places = new Map([
        [value, "value"],
        [value.args.get(0), "value.args[0]"],
      ]);
      for (const [node, path] of places) {
        node.replaceWith(() => {
          expect(failureOf(tree).message).toContain(`body[0].${path}: a node is being replaced`);
          return node;
        });
      }
      expect(print(tree)).toBe("let a = f(2);");
    }
  });

  it("is refused at a node whose child has taken its place", () => {
    for (const parse of [parseTree, (tables, text) => parseSyntax(tables, text).root]) {
      const sum = parse(statements, "let a = 1 + 2;").children()[0].value;
      sum.replaceWith(sum.left);
      expect(failureOf(sum).reason).toBe("it has lost its `left`");
    }
  });

  it("is refused at a list that is too short", () => {
    const tree = parseTree(statements, "global a;");
    tree.children()[0].names = [];
    expect(failureOf(tree).message).toBe(
      "cannot print `Global` at Program.body[0]: no text gives Global(names: [])",
    );
  });

  it("is refused where brackets are needed and the grammar has none", () => {
    const tables = tablesOf(
      "e = left:e '+' right:e { Add } | left:e '*' right:e { Mul } | name { Name } ;",
      "priorities: sum = 1 left '+' product = 2 left '*'",
    );
    const tree = parseTree(tables, "a + b * c");
    tree.right.left = parseTree(tables, "d + e");
    expect(failureOf(tree).message).toBe(
      "cannot print `Mul` at Add.right: no text gives Mul(left: Add, right: Name)",
    );
  });

  it("is refused if a name would be read as a keyword", () => {
    const tables = tablesOf("s = e ';' ; e = id:name { Name } | 'nil' { Nil } ;");
    expect(failureOf(nodeFactory(tables).create("Name", "nil")).reason).toBe(
      "`nil` is no token that can be its `id`",
    );
  });

  it("is refused if two tokens cannot be kept apart", () => {
    const tables = specOf(`verbatim(text) tokens: text = /[^"]+/ blanks: space = / +/
      productions: s = '"' parts:part* '"' { S } ; part = text { Text } ;`);
    const tree = parseTree(tables, '"a"');
    tree.nodeList().add(tree.children()[0].clone());
    expect(failureOf(tree).message).toBe(
      "cannot print `Text` at S.parts[0]: the lexer would not read `a` there as the token that is meant",
    );
  });

  it("is refused if it has no production of its own", () => {
    const [row] = parseTree(tablesOf(WRAPPING), "a b").children()[0].children();
    const list = parseTree(statements, "if 1 {}").children()[0].nodeList().get(1);
    for (const node of [row, list]) expect(failureOf(node).reason).toMatch(/with its owner$/);
  });

  it("is refused if it is no node of a grammar", () => {
    expect(failureOf(new Label("a")).reason).toBe("its class belongs to no grammar");
    expect(() => print("a" as never)).toThrow(TypeError);
  });
});

describe("large trees", () => {
  it.each([
    ["deep on the left", `${"(".repeat(5000)}a${" ^ a)".repeat(5000)} ^ a`],
    ["deep on the right", `${"a ^ ".repeat(10_000)}a`],
  ])("may be %s", (_, text) => {
    expect(reprint(OPERATORS, text) === text).toBe(true);
  });

  it("may have long lists, and a fault at their far end", () => {
    const tree = parseTree(tablesOf(STATEMENTS), "return 1;\n".repeat(10_000));
    expect(print(tree)).toHaveLength(100_000);
    tree.children()[0].value.value = "";
    expect(failureOf(tree).node).toBe(tree.children()[0].value);
  });
});
