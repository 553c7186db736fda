#include <stddef.h>
#include "json.tab.h"

static const unsigned char *cursor, *marker;

int yylex(void) {
  for (;;) {
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:define:YYCURSOR = cursor;
      re2c:define:YYMARKER = marker;
      re2c:yyfill:enable = 0;

      [ \t\r\n]+                                                       { continue; }
      ["] ([^"\\\x00-\x1f] | [\\] ["\\/bfnrt] | "\\u" [0-9a-fA-F]{4})* ["] { return STRING; }
      "-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?      { return NUMBER; }
      "true" | "false" | "null"                                        { return WORD; }
      *                                                                { return cursor[-1]; }
    */
  }
}

int yyparse(void);

/* `text` ends in a NUL, which is the token for the end of input. */
int accepts(char *text, size_t length) {
  (void) length;
  cursor = (const unsigned char *) text;
  return yyparse() == 0;
}
