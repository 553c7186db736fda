/** The layout of blocks that keywords open and close. */

import { compile, nodeFactory, parseSyntax, parseTree, print } from "shiftwork";
import { describe, expect, it } from "vitest";

const specOf = (productions: string) =>
  compile(`directives: literals keywords(name)
    tokens: name = /[a-z]+/ blanks: space = /\\s+/ comments: remark = /#.*/ long = nested('<<', '>>')
    productions: ${productions}`);

const statements = (block: string) => `
  stat = id:name '=' value:name { Set } | 'break' { Break } | 'do' body:${block} 'end' { Do }
       | 'if' test:name 'then' body:${block} arms:arm* otherwise:('else' ${block})? 'end' { If } ;
  arm = 'elseif' test:name 'then' body:${block} { Arm } ;`;
const direct = specOf(`all = body:stat* { All } ; ${statements("stat*")}`);
const wrapped = specOf(`all = body:block { All } ; ${statements("block")}
  block = stats:stat* last:ret? { Block } ; ret = 'return' { Return } ;`);

const reprint = (tables, text: string) => print(parseTree(tables, text.replace(/\s+/g, " ")));

describe.each([
  ["a list", direct, (body) => body, (list) => list],
  ["a node", wrapped, (body) => body.stats, (list) => create(wrapped, "Block", list, null)],
])("a block that is %s", (_, tables, itemsOf, blockOf) => {
  function changed(text: string, change) {
    const { root } = parseSyntax(tables, text);
    change(itemsOf(root.body).get(0));
    return print(root);
  }

  it("has a line for each item, indented within its owner", () => {
    const text = `a = b
if a then
    do
        break
    end
    c = d
elseif b then
    break
elseif c then
    e = f
else
    do end
end
`;
    expect(reprint(tables, text)).toBe(text);
  });

  it("gives a second item a line like that of the first", () => {
    const add = ({ body }) => itemsOf(body).add(create(tables, "Break"));
    expect(changed("do\n  a = b # one\nend", add)).toBe("do\n  a = b # one\n  break\nend");
  });

  it("indents its first item", () => {
    const add = ({ body }) => itemsOf(body).add(create(tables, "Break"));
    expect(changed("do\nend", add)).toBe("do\n    break\nend");
  });

  it("leaves its last keyword in place when it is emptied", () => {
    const empty = ({ body }) => itemsOf(body).remove(0);
    expect(changed("do\n  a = b\nend", empty)).toBe("do\nend");
    expect(changed("do\n  a = b\n  # tail\nend", empty)).toMatch(/^do\n(.*\n)?end$/);
  });

  it("leaves its last keyword in place when a clause is dropped", () => {
    const text = "if a then\n  break\nelse\n  b = c\nend";
    expect(changed(text, (node) => (node.otherwise = null))).toBe("if a then\n  break\nend");
  });

  it("indents all lines of what it wraps, but not those within a comment", () => {
    const wrap = (node) => node.replaceWith(() => create(tables, "Do", blockOf([node])));
    expect(changed("do\n  # why\n  break\n  << a\n b >>\n  break\nend", wrap)).toBe(
      "do\n  do\n    # why\n    break\n    << a\n b >>\n    break\n  end\nend",
    );
  });
});

function create(tables, kind: string, ...fields) {
  return nodeFactory(tables).create(kind, ...fields);
}

it("takes the node after a list into the block", () => {
  expect(reprint(wrapped, "do break return end")).toBe("do\n    break\n    return\nend\n");
});

it("gives the last keyword a line after an empty clause", () => {
  expect(reprint(wrapped, "if a then break else end")).toBe("if a then\n    break\nelse\nend\n");
});

it.each([
  ["a separator", "item/','*", "use a = b, c = d end"],
  ["lone names", "item*", "use a b end"],
])("keeps a list with %s on its line", (_, list, text) => {
  const tables = specOf(`all = 'use' items:${list} 'end' { All } ;
    item = id:name { Name } | id:name '=' value:name { Pair } ;`);
  expect(reprint(tables, text)).toBe(text);
});
