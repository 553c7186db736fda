import { compile } from "shiftwork";
import { CompositeNode, FlatNode, nodeFactory } from "shiftwork/ast";

/** A spec in the new style with the usual tokens. */
export const specOf = (productions: string, sections = "") => `
directives: literals
tokens:
  number = /\\d+/
  name = /[a-z]\\w*/
  text = /"[^"]*"/
blanks: space = /\\s+/
comments: remark = /#[^\\n]*/
${sections}
productions: ${productions}`;

export const tablesOf = (productions: string, sections = "") =>
  compile(specOf(productions, sections));

export const STATEMENTS = `
  program = body:statement* { Program } ;
  statement = 'if' test:expr '{' then:statement* '}' otherwise:('else' '{' statement* '}')? { If }
            | 'global' names:name/','+ ';' { Global }
            | 'return' value:expr? ';' { Return }
            | shared:'shared'? 'let' target:name '=' value:expr ';' { Let } ;
  expr = left:expr op:('+' | '-') right:atom { Sum } | atom ;
  atom = callee:name '(' args:expr/','* ')' { Call } | value:number { Num } | value:text { Text }
       | '(' expr ')' ;`;

/** Its fields have the names of methods of nodes. */
export const HIDING_SPEC = specOf(`
  e = replaceWith:name { Name } | '(' replaceWith:e? ')' { Wrap } | '[' replaceWith:e* ']' { List }
    | '<' getLocation:name getFieldRange:e getLeadingComments:name* '>' getTrailingComments:'!'? { Rest } ;`);

export abstract class Shape extends FlatNode {}

export class Label extends Shape {
  static define() {
    return { fields: { text: "string", size: { type: "number", optional: true } } } as const;
  }
  declare text: string;
  declare size: number | null;
}

export class Pair extends Shape {
  static define() {
    const second = { type: [Shape, Group], optional: true };
    return { fields: { first: [Shape, Group], second } };
  }
  declare first: Shape | Group;
  declare second: Shape | Group | null;
}

export class Group extends CompositeNode<Shape> {
  static define() {
    return { fields: { members: { type: Shape, list: true } } };
  }
}

export class Tagged extends Shape {
  static define() {
    const tags = { type: "string", list: true, optional: true } as const;
    return { name: "tagged node", fields: { tags, on: "boolean" as const } };
  }
}

export const handWritten = nodeFactory([Label, Pair, Group, Tagged]);
