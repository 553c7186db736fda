import { expect, it } from "vitest";
import { accepts, tablesOf } from "../packages/table-builder/test/format-support.ts";
import { describeCorpus } from "./support/corpus.ts";

const DOT_PATTERNS = String.raw`
directives:
  literals caseless undirected
tokens:
  T_graph = 'graph'  T_digraph = 'digraph'  T_subgraph = 'subgraph'
  T_node  = 'node'   T_edge    = 'edge'     T_strict   = 'strict'
  T_edgeop = /->|--/
  T_atom   = /[A-Za-z_]\w*|-?(\d+\.?\d*|\.\d+)/
  T_qatom  = /"([^"\\]|\\.)*"/
blanks:
  space = /\s+|\/\/.*/
`;

const JQ_PATTERNS = String.raw`
directives:
  literals keywords(IDENT) verbatim(QQSTRING_TEXT)
tokens:
  IDENT   = /[A-Za-z_]\w*/
  FIELD   = /\.[A-Za-z_]\w*/
  FORMAT  = /@\w+/
  LITERAL = /\d+(\.\d+)?/
  QQSTRING_START = '"'
  QQSTRING_END   = '"'
  QQSTRING_TEXT  = /([^"\\]|\\[^(])+/
blanks:
  space = /\s+/
`;

describeCorpus("yacc", "a project's Yacc grammar, given patterns", (corpus) => {
  const withPatterns = (name: string, patterns: string) =>
    tablesOf({ [name]: corpus.text(name), "patterns.ebnf": patterns });

  it("parses Graphviz's language", () => {
    const tables = withPatterns("dot.y", DOT_PATTERNS);
    const graph = `strict DiGraph "build" {
      node [shape=box, width=.5]; // for all
      subgraph cluster_0 { lexer:out -> parser -> { tree xml } [label="a" + "b"] }
    }`;
    expect(accepts(tables, graph)).toBe(true);
    expect(accepts(tables, graph.replace("-> parser", "->"))).toBe(false);
  });

  it("parses jq's language, whose keywords and operators are aliases", () => {
    const tables = withPatterns("jq.y", JQ_PATTERNS);
    const program = `def total(f): reduce .[] as $item (0; . + ($item | f));
      if .items != [] then {sum: total(.price // 0), note: " if paid"} else .. end`;
    expect(accepts(tables, program)).toBe(true);
    expect(accepts(tables, program.replace("then", "than"))).toBe(false);
  });
});
