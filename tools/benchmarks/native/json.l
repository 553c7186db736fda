%option noyywrap nounput noinput never-interactive batch 8bit
%{
#include "json.tab.h"
%}
%%
[ \t\r\n]+                                                    ;
\"([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\"        return STRING;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?                return NUMBER;
true|false|null                                               return WORD;
.                                                             return (unsigned char) yytext[0];
%%
int yyparse(void);

/* Scans in place: `text` ends in the two NULs that flex asks for. */
int accepts(char *text, size_t length) {
  YY_BUFFER_STATE buffer = yy_scan_buffer(text, length + 2);
  int status = yyparse();
  yy_delete_buffer(buffer);
  return status == 0;
}
