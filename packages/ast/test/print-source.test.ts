/** Printing the nodes of a syntax tree, which keep their text. */

import { readFileSync } from "node:fs";
import { compile, nodeFactory, parseSyntax, parseTree, print } from "shiftwork";
import { describe, expect, it } from "vitest";
import { nodesOf } from "./print-support.ts";
import { STATEMENTS, tablesOf } from "./support.ts";

const braces = tablesOf(STATEMENTS);
const python = compile(
  readFileSync(new URL("../../../specs/python.ebnf", import.meta.url), "utf8"),
);

/** The text after a change. `find` gives the nodes of a kind, in the order of the text. */
function changed(tables, text, change, options = {}) {
  const { root } = parseSyntax(tables, text, options);
  const nodes = nodesOf(root).sort(
    (a, b) => (a.getRange()?.start ?? 0) - (b.getRange()?.start ?? 0),
  );
  const find = (kind: string) => nodes.filter((node) => node.kind === kind);
  change({ root, find, create: nodeFactory(tables).create });
  return print(root);
}

const takeOut = (node) => node.getParent().nodeList().remove(node);

describe("an unchanged tree", () => {
  it.each([
    ["", braces],
    ["\ufeff # only this", braces],
    ["return  ((1))+ 2 ;\r\n\r\n# end", braces],
    ["if a :\t# why\n\n  b ; c ;\n  # so\n\x0cd = [e ,\n 'é',]", python],
  ])("is its text: %j", (text, tables) => {
    expect(print(parseSyntax(tables, text).root)).toBe(text);
    expect(print(parseSyntax(tables, text).root.clone())).toBe(text);
    expect(print(parseSyntax(tables, new TextEncoder().encode(text)).root)).toBe(text);
    // With a start, the text is put together from its parts.
    expect(print(parseSyntax(tables, text).root, { start: tables.starts[0].name })).toBe(text);
  });

  it("is its text after recovery, and with a hook", () => {
    const text = "let a = (1 ; $$ return 2 3";
    expect(print(parseSyntax(braces, text, { recover: true }).root)).toBe(text);
    const onToken = ({ terminal }, parser) => {
      if (terminal === "end of input" && parser.expected().includes(";")) parser.supply(";");
      return undefined;
    };
    expect(print(parseSyntax(braces, "return  1 ", { onToken }).root)).toBe("return  1 ");
  });

  it("has parts that are their own text, at the margin", () => {
    const { root } = parseSyntax(python, "if a:\n  # c\n  while b :  # d\n    f( 1,\n       2 )\n");
    const [loop] = root.body.get(0).body;
    expect(print(loop)).toBe("while b :  # d\n  f( 1,\n     2 )\n");
    expect(print(loop.test)).toBe("b");
    const sum = nodesOf(parseSyntax(python, "(a +  # c\n b)").root)[2];
    expect(print(sum)).toBe("a +  # c\n b");
  });

  it("is told from one whose empty list has become absent", () => {
    const text = changed(braces, "if 1 { } else { }", ({ find }) => {
      find("If")[0].otherwise = null;
    });
    expect(text).toBe("if 1 { }");
  });
});

describe("a changed token", () => {
  it("leaves all else as it was", () => {
    const text = "# head\nimport  a.b as a\nif (( a )) : a ( a , ) ;  # tail\nx = [a,\n\n   a]";
    const renamed = changed(python, text, ({ find }) => {
      for (const name of find("Name")) if (name.id === "a") name.id = "zz";
      find("ModuleAlias")[0].path = ["zz", "b"];
      find("ModuleAlias")[0].asname = "zz";
    });
    expect(renamed).toBe(text.replace(/\ba\b/g, "zz"));
  });

  it("brings brackets if it is an operator that needs them", () => {
    const text = changed(python, "x = a  *b  *  c # d\n", ({ find }) => {
      find("BinOp")[1].op = "+";
    });
    expect(text).toBe("x = (a  +b)  *  c # d\n");
  });

  it("brings a blank if the lexer needs one", () => {
    const text = changed(python, "x = 'a'if'b'else'c'\n", ({ find, create }) => {
      find("Str")[1].replaceWith(create("Name", "b"));
    });
    expect(text).toBe("x = 'a'if b else'c'\n");
  });

  it("keeps the dropped tokens, and the case of keywords", () => {
    const tables = compile(`directives: literals caseless drop(tag, note)
      tokens: word = /[a-z]+/ tag = /\\d+/ blanks: space = / +/
      productions: s = 'go' tag words:word/(',' | ';')+ note { S } ; note = '(' note ')' { Nest } | tag ;`);
    const text = changed(tables, "Go 42 a ;b, c ( (7))", ({ root }) => {
      root.words = ["a", "x", "c"];
    });
    expect(text).toBe("Go 42 a ;x, c ( (7))");
  });

  it("keeps the spacing of lists within lists", () => {
    const tables = tablesOf("s = rows:list<name*> '.' last:name { S } ; list<x> = x/';'+ ;");
    const text = changed(tables, "a  b # c\n; ;d  .e", ({ root }) => {
      root.last = "f";
    });
    expect(text).toBe("a  b # c\n; ;d  .f");
  });

  it("keeps the start that the text had", () => {
    const tables = tablesOf("a = 'a' x ; b = 'b' x ; x = id:name { X } ;", "starts: a b");
    const rename = ({ root }) => Object.assign(root, { id: "z" });
    expect(changed(tables, " b  y # c", rename, { start: "b" })).toBe(" b  z # c");
  });
});

describe("a changed list", () => {
  const list = "x = [\n    a,  # A\n    # B\n    b,\n    c,  # C\n]\n";

  it.each([
    [0, "x = [\n    # B\n    b,\n    c,  # C\n]\n"],
    [1, "x = [\n    a,  # A\n    c,  # C\n]\n"],
    [2, "x = [\n    a,  # A\n    # B\n    b,\n]\n"],
  ])("loses the comments of item %i with it", (index, expected) => {
    expect(changed(python, list, ({ find }) => find("List")[0].items.remove(index))).toBe(expected);
  });

  it.each([
    [0, "x = [\n    z,\n    a,  # A\n    # B\n    b,\n    c,  # C\n]\n"],
    [1, "x = [\n    a,  # A\n    z,\n    # B\n    b,\n    c,  # C\n]\n"],
    [3, "x = [\n    a,  # A\n    # B\n    b,\n    c,  # C\n    z,\n]\n"],
  ])("lays out a new item %i like the others", (index, expected) => {
    const add = ({ find, create }) => find("List")[0].items.add(index, create("Name", "z"));
    expect(changed(python, list, add)).toBe(expected);
  });

  it("moves comments with their items", () => {
    const reverse = ({ find }) => {
      const [node] = find("List");
      node.items = [...node.items].reverse();
    };
    expect(changed(python, list, reverse)).toBe(
      "x = [\n    c,  # C\n    # B\n    b,\n    a,  # A\n]\n",
    );
  });

  it("gives new statements the lines and line ends of their neighbours", () => {
    const text = changed(braces, "if 1 {\r\n\treturn 1; # one\r\n}\r\n", ({ find, create }) => {
      find("If")[0].then.add(create("If", create("Num", "2"), [create("Return", null)], null));
    });
    expect(text).toBe("if 1 {\r\n\treturn 1; # one\r\n\tif 2 {\r\n\t\treturn;\r\n\t}\r\n}\r\n");
  });

  it("ends the last line when another comes, and opens a block when one line cannot hold it", () => {
    const text = changed(python, "if a: b # c", ({ root, find, create }) => {
      root.body.add(create("Pass"));
      find("If")[0].body.add(create("While", create("Name", "d"), [create("Break")], null));
    });
    expect(text).toBe("if a:\n    b\n    while d:\n        break # c\npass\n");
  });
});

describe("a moved node", () => {
  it("is indented anew, with its comments, but not within its strings", () => {
    const text = "# why\nwhile  a :\n  # so\n  f(1,\n    '''\n  x''') # end\n\n  g\nif b:\n\tc\n";
    const moved = changed(python, text, ({ find }) =>
      find("If")[0].body.add(0, takeOut(find("While")[0])),
    );
    expect(moved).toBe(
      "if b:\n\t# why\n\twhile  a :\n\t  # so\n\t  f(1,\n\t    '''\n  x''') # end\n\n\t  g\n\tc\n",
    );
  });

  it("comes out of a block", () => {
    const text = "if a:\n    if b:\n        c # d\n    else :\n        e\n";
    const moved = changed(python, text, ({ find }) => find("If")[0].replaceWith(find("If")[1]));
    expect(moved).toBe("if b:\n    c # d\nelse :\n    e\n");
  });

  it("gets the brackets that it needs, and leaves behind those that it had", () => {
    const text = changed(python, "x = (a+b) * c\ny = d * e\nz = f\n", ({ find }) => {
      const sum = find("BinOp")[1];
      find("Name").at(-3).replaceWith(sum.clone());
      find("Name").at(-1).replaceWith(sum.clone());
    });
    expect(text).toBe("x = (a+b) * c\ny = d * (a+b)\nz = a+b\n");
  });

  it("gets brackets for its line ends", () => {
    const text = changed(python, "f(a +  # c\n  b + d)\n", ({ find }) =>
      find("Call")[0].replaceWith(find("BinOp")[0]),
    );
    expect(text).toBe("(a +  # c\n  b + d)\n");
  });

  it("puts a comment at the end of the line if it cannot end that line", () => {
    const text = changed(python, "x = [a, # A\n  b]\ny = c + d\n", ({ find }) => {
      find("BinOp")[0].left = takeOut(find("Name")[1]);
    });
    expect(text).toBe("x = [b]\ny = a + d # A\n");
  });

  it("keeps its text in another tree, and in one made by hand", () => {
    const [statement] = parseSyntax(braces, "# why\nreturn  1+2 ; # so\n").root.children();
    const program = nodeFactory(braces).create("Program", [statement.clone(), statement.clone()]);
    expect(print(program)).toBe("# why\nreturn  1+2 ; # so\n# why\nreturn  1+2 ; # so\n");
  });
});

describe("a change to a tree with errors", () => {
  it("leaves the errors where they are", () => {
    const rename = ({ find }) => Object.assign(find("Let")[0], { target: "b" });
    expect(changed(braces, "let a = (1 ;  $ return 2", rename, { recover: true })).toBe(
      "let b = (1 ;  $ return 2",
    );
  });

  it("leaves a broken token, and a line that lacks its end", () => {
    const rename = ({ find }) => Object.assign(find("Name")[0], { id: "z" });
    for (const text of ["a = 'b\nc = 1\n", "a = 1 c = 2\n"]) {
      expect(changed(python, text, rename, { recover: true })).toBe(text.replace("a", "z"));
    }
  });

  it("does not bring them into a sound tree", () => {
    const [broken] = parseSyntax(braces, "return  f(1 $ ;", { recover: true }).root.children();
    const text = changed(braces, "return;\n", ({ root }) => root.body.add(broken.clone()));
    expect(String(parseTree(braces, text))).toContain(String(broken));
    expect(text).toContain("return  f(1");
  });
});

it("a comment that must begin its line is not indented with its node", () => {
  const tables = compile(String.raw`
    directives: literals
    tokens: name = /\w+/  blanks: space = /\s+/  comments: marker = /^#.*/
    productions: all = body:item* { All } ;
      item = id:name ';' { Use } | '{' body:item* '}' { Block } ;
  `);
  const moveIn = ({ root, find }) => find("Block")[0].body.add(root.body.remove(0));
  expect(changed(tables, "# 1\na;\n{\n  b;\n}\n", moveIn)).toBe("{\n  b;\n# 1\n  a;\n}\n");
});

it("a tree that another reading would replace is refused at the node that differs", () => {
  const tables = compile(String.raw`
    directives: literals glr prefer(Call)
    tokens: name = /\w/
    productions: all = body:item* { All } ;
      item = id:name { Use } | id:name '!' { Call } | '!' { Stop } | ';' { End } ;
  `);
  expect(() => changed(tables, ";a;!", ({ root }) => root.body.remove(2))).toThrow(
    "cannot print `Use` at All.body[1]: its text would be parsed as another tree there",
  );
});

it("a deep syntax tree is printed after a change", () => {
  const text = `return ${"( 1- ".repeat(3000)}2${")".repeat(3000)};`;
  const change = ({ find }) => Object.assign(find("Num").at(-1), { value: "3" });
  expect(changed(braces, text, change) === text.replace("2", "3")).toBe(true);
});
