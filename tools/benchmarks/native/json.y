%{
int yylex(void);
static void yyerror(const char *message) { (void) message; }
%}
%token STRING NUMBER WORD
%%
value:   STRING | NUMBER | WORD | '{' '}' | '{' members '}' | '[' ']' | '[' items ']';
members: STRING ':' value | members ',' STRING ':' value;
items:   value | items ',' value;
