import { elementsIn, SyntaxElement } from "@shiftwork/editor";
import { compile, parseSyntax, type Tables } from "shiftwork";

/** A language that none of the shipped specs resembles. `directives` are added to its own. */
export const pascalSpec = (directives = "") => String.raw`
directives:
  literals
  caseless
  keywords(word)
  reserved('begin' 'end' 'procedure' 'var' 'print')
  ${directives}
tokens:
  word   = /[a-z]\w*/i
  digits = /\d+/
  quote  = /'[^'\r\n]*'/
blanks:
  space = /\s+/
comments:
  braces = /\(\*([^*]|\*+[^*)])*\*+\)/
  dashes = /--[^\r\n]*/
productions:
  program   = items:item*                                        { Program } ;
  item      = 'procedure' word '(' params:word/','* ')' block    { Routine }
            | 'var' word/','+ ':' type:word ';'                  { Variables }
            | 'unit' title:word '=' parts:word+ ';'              { Unit } ;
  block     = 'begin' body:statement* 'end'                      { Block } ;
  statement = target:word ':=' value:value ';'                   { Assignment }
            | 'print' values:value/','+ ';'                      { Print }
            | block ;
  value     = word | digits | quote | callee:word '(' value ')'  { Call } ;
`;

export const pascal = (directives = "") => compile(pascalSpec(directives));

export const rootOf = (tables: Tables, text: string) =>
  SyntaxElement.rootOf(tables, parseSyntax(tables, text, { recover: true }));

/** Each token as `text:style`, but for brackets and punctuation. A symbol's name gets a `!`. */
export function styled(tables: Tables, text: string): string {
  return [...elementsIn(rootOf(tables, text))]
    .filter(({ style, text }) => style && !/bracket|punctuation/.test(style) && text.trim())
    .map(({ text, style, declaration }) => `${text}:${style}${declaration ? "!" : ""}`)
    .join(" ");
}

/** Its blocks are closed by words, but not all of them are opened by one. */
export const lua = () =>
  compile(String.raw`
directives:
  literals
  keywords(name)
  reserved('else' 'elseif' 'end' 'function' 'if' 'local' 'repeat' 'then' 'until' 'case' 'when')
tokens:
  boolean = /true|false/
  name    = /[a-z_]\w*/i
  short   = /'([^'\n]|'')*'/
blanks:
  space = /\s+/
comments:
  long = delimited(/--\[(=*)\[/, ']$1]')
productions:
  block  = stats:stat*                                                      { Block } ;
  stat   = callee:name '(' args:exp/','* ')'                                { Call }
         | 'repeat' body:block 'until' test:exp                             { Repeat }
         | 'if' test:exp 'then' body:block more:elseif* ('else' other:block)? 'end' { If }
         | 'case' arms:arm+ 'else' other:exp 'end'                          { Case }
         | 'function' name:path body:body                                   { Function }
         | 'local' id:name                                                  { Local } ;
  elseif = 'elseif' test:exp 'then' body:block                              { ElseIf } ;
  arm    = 'when' test:exp                                                  { Arm } ;
  path   = parts:name/'.'+                                                  { Path } ;
  body   = '(' params:name/','* ')' body:block 'end'                        { Body } ;
  exp    = text:(name | short | boolean) { Atom } | 'function' body:body    { Lambda } ;
`);
