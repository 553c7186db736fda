/** A calculator in each of the other formats, using most of what the format has. */

export const YACC = String.raw`/* A calculator. */
%{
#include <stdio.h>
static const char *closer = "%}"; /* %} */
%}
%define api.value.type {struct { int n; }}
%code requires { struct point { int x, y; }; }
%union value { int number; char *name; }
%name-prefix="calc_"
%token <number> NUMBER 258 "number"
%token <std::map<int, std::vector<char *>>> NAME _("name")
%token LET "let" END 0 "end of file"
%type <number> expr
%destructor { free($$); } <name> <*> <>
%printer { fprintf(yyo, "%d}", $$); } NUMBER
%left '+' '-'
%left '*'
%precedence NEGATION
%expect 0
%start program
%%
statement.list: %empty | statement.list statement ';'
statement[result]
  : expr            { printf("{ %d\n", $1); // }
                    }
  | "let" NAME <number>{ $$ = '}'; } '=' expr[init-value] { /* { */ }
  | error
  ;
program: statement.list END;
expr: "number" | NAME
    | expr[left] '+' expr[right] | expr '-' expr | expr '*' expr
    | '-' expr %prec NEGATION { $$ = -$2; }
    | '\x28' expr '\051'
%%
int main(void) { return yyparse(); } ' "
`;

export const YACC_PATTERNS = String.raw`
tokens:
  NUMBER = /\d+/
  NAME = /[a-z]+/
blanks:
  space = /\s+/
`;

export const GRAMMATICA = String.raw`/* A calculator. */
%header%
GRAMMARTYPE = "LL"
DESCRIPTION = 'Sums,
               with "names".'
%tokens%
SPACE  = <<[ \t\r\n]+>> %ignore%
PLUS   = "+"
MINUS  = '-'
OPEN   = "("
CLOSE  = ")"
COMMA  = ","
ARROW  = <<-\>>> %error arrows are not sums%
LET    = "let"
NAME   = <<[a-z]+>>
NUMBER = <<[0-9]+>>
NOTE   = <<#[^\r\n]*>> %ignore a comment%
%productions%
// The first production is the start.
Sum  = ["let"] Term {("+" | "-") Term} ;
Term = NUMBER+ | NAME ["(" Sum ("," Sum)* ")"] ;
`;

export const XLEX = String.raw`<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE lexer SYSTEM "lexer.dtd">
<lexer>
  <!-- Both kinds of macro share their names. -->
  <define-macro name="digit" pattern="[0-9]"/>
  <define-macro-xml name="hex">
    <or><macro name="digit"/><set><interval from="a" to="f"/></set></or>
  </define-macro-xml>
  <rule id="decimal" pattern="{digit}+"/>
  <rule-xml id="hexadecimal">
    <main><cat><string value="0x" ignore-case="true"/><plus><macro name="hex"/></plus></cat></main>
  </rule-xml>
  <rule id="plus" pattern="\+"/>
  <rule id="less" pattern="&lt;"/>
  <rule id="comma" pattern='&#44;'/>
  <rule id="semicolon" pattern=";"/>
  <rule id="space" pattern="[ \n]+"/>
  <rule id="note" pattern="#[^\n]*"/>
</lexer>
`;

export const XPARS = `<parser>
  <priority id="order" priority="1" associativity="non-associative"/>
  <priority id="sum" priority="2.5" associativity="left"/>
  <terminal id="number" priority="default"/>
  <terminal id="plus" priority="sum"/>
  <terminal id="less" priority="order"/>
  <terminal id="comma"/>
  <terminal id="semicolon"/>
  <version id="one"/>
  <version id="two" implies="one"/>
  <start id="line"/>
  <start id="expr"/>
  <production id="Number"><lhs id="expr"/><rhs><right id="number"/></rhs></production>
  <production id="Line">
    <lhs id="line"/>
    <rhs>
      <list id="exprs" element="expr" empty="false" separator="comma"/>
      <right id="semicolon" optional="true"/>
    </rhs>
  </production>
  <production id="Sum">
    <lhs id="expr"/><rhs><right id="expr"/><right id="plus"/><right id="expr"/></rhs>
  </production>
  <production id="Less" priority="order" version="two">
    <lhs id="expr"/><rhs><right id="expr"/><right id="less"/><right id="expr"/></rhs>
  </production>
</parser>
`;

export const XTLS = `<tools>
  <import type="java.math.BigInteger"/>
  <rule id="decimal" terminal="number"/>
  <rule id="hexadecimal" terminal="number"/>
  <rule id="plus" terminal="plus"/>
  <rule id="less" terminal="less"/>
  <rule id="comma" terminal="comma"/>
  <rule id="semicolon" terminal="semicolon"/>
  <rule id="note" spawn="true"/>
  <terminal id="number" type="int"/>
  <non-terminal id="line" type="java.util.List&lt;BigInteger&gt;"/>
</tools>
`;

export const XML = { "calc.xlex": XLEX, "calc.xpars": XPARS, "calc.xtls": XTLS };

/**
 * What Mibble's ASN.1 grammar needs. In four rules an optional name comes before a name.
 * The four conflicts that remain are optional clauses, which Grammatica also binds innermost.
 */
export const ASN1_DIRECTIVES = `directives:
  inline(DefinedType, DefinedValue, ElementType, OptionalOrDefaultElement)
  expect(4)
`;
