import { spawnSync } from "node:child_process";
import { recognize } from "shiftwork";
import { describe, expect, it } from "vitest";
import { pushedAndWhole } from "./support/cuts.ts";
import { outline } from "./support/outline.ts";
import { shippedSpec, shippedTables } from "./support/specs.ts";

const tables = shippedTables("c");
const { parse, errorIn, sample, warnings } = shippedSpec("c", "c");

/** An outline in which names stand alone, and kinds have no common ending. */
const brief = (node) =>
  outline(node)
    .replace(/(?:Identifier|IntegerConstant)\((\w+)\)/g, "$1")
    .replace(/Specifiers\((?:TypedefName|BasicType)\((\w+)\)\)/g, "<$1>")
    .replace(/(?<=\w)(Expression|Declarator|Statement)\b/g, "");

const itemIn = (text) =>
  brief(parse(`void f(void) { ${text} }`).declarations.get(0).body.items.get(0));

describe("the C spec", () => {
  it("builds without a warning, and parses its sample wherever it is cut", () => {
    expect(warnings).toEqual([]);
    const [pushed, whole] = pushedAndWhole(tables, sample, [1, 5], false);
    expect([errorIn(sample), pushed]).toEqual([undefined, whole]);
  });

  it.each([
    ["a * b;", "<a> Init(Pointer(b))"],
    ["a * b, c;", "<a> Init(Pointer(b)) Init(c)"],
    ["T **p = q;", "<T> Init(Pointer(Pointer(p)) q)"],
    ["T (x) = 1;", "<T> Init(x 1)"],
    ["T (*p)[2];", "<T> Init(Array(Pointer(p) ArrayBound(2)))"],
    ["T *f();", "<T> Init(Pointer(Function(f ParameterList)))"],
    [
      "T (*f)(U, V);",
      "<T> Init(Function(Pointer(f) ParameterList(Parameter(<U>) Parameter(<V>))))",
    ],
    ["unsigned x;", "<unsigned> Init(x)"],
    ["register i;", "Specifiers(StorageClass(register)) Init(i)"],
    ["static T (x);", "Specifiers(StorageClass(static) TypedefName(T)) Init(x)"],
  ])("reads %s as a declaration", (text, tree) => {
    expect(itemIn(text)).toBe(`Declaration(${tree})`);
  });

  it.each([
    ["x", "x"],
    ["f(x)", "Call(f x)"],
    ["f(*p)", "Call(f Unary(* p))"],
    ["f(g(x, y))", "Call(f Call(g x y))"],
    ["f((*p)[0])", "Call(f Subscript(Unary(* p) 0))"],
    ["f(x)[0] = 1", "Assignment(= Subscript(Call(f x) 0) 1)"],
    ["f(x), y = 1", "Comma(Call(f x) Assignment(= y 1))"],
    ["a * b + c", "Binary(+ Binary(* a b) c)"],
    ["(T)(x)", "Cast(TypeName(<T>) x)"],
    ["(T)(U)(x)", "Cast(TypeName(<T>) Cast(TypeName(<U>) x))"],
    ["(T)(x) - y", "Binary(- Cast(TypeName(<T>) x) y)"],
    ["(T *) &x", "Cast(TypeName(<T> Pointer) Unary(& x))"],
    ["(int) -1", "Cast(TypeName(<int>) Unary(- 1))"],
    ["(f)(x, y)", "Call(f x y)"],
    ["(a[0])(x)", "Call(Subscript(a 0) x)"],
    ["(f(x))(y)", "Call(Call(f x) y)"],
    ["*(T)&x = 1", "Assignment(= Unary(* Cast(TypeName(<T>) Unary(& x))) 1)"],
    ["(const T) -x", "Cast(TypeName(Specifiers(TypeQualifier(const) TypedefName(T))) Unary(- x))"],
    ["(a) - b", "Binary(- a b)"],
    ["(a) && (b) & (c) * d", "Binary(&& a Binary(& b Binary(* c d)))"],
    ["1 * (a) - b", "Binary(- Binary(* 1 a) b)"],
    ["1 + (a) - (b) + c", "Binary(+ Binary(- Binary(+ 1 a) b) c)"],
    ["-(a) - b", "Binary(- Unary(- a) b)"],
    ["(a)++ - b", "Binary(- Postfix(++ a) b)"],
    ["sizeof(T)", "Sizeof(TypeName(<T>))"],
    ["sizeof(T) * n", "Binary(* Sizeof(TypeName(<T>)) n)"],
    ["sizeof(a[0])", "Sizeof(Subscript(a 0))"],
    ["sizeof(int[2])", "Sizeof(TypeName(<int> Array(ArrayBound(2))))"],
    ["__extension__ x = 1", "Assignment(= Unary(__extension__ x) 1)"],
  ])("reads %s as an expression", (text, tree) => {
    expect(itemIn(`${text};`)).toBe(`Expression(${tree})`);
  });

  it("gives an `else` to the nearest `if`", () => {
    expect(itemIn("if (a) if (b) break; else return;")).toBe("If(a If(b Break Return))");
  });

  it.each([
    ["int f(T);", "Declaration(<int> Init(Function(f ParameterList(Parameter(<T>)))))"],
    ["int f(a) {}", "FunctionDefinition(<int> Function(f IdentifierList(a)) Compound)"],
    [
      "f(a) T a; {}",
      "FunctionDefinition(Function(f IdentifierList(a)) Declaration(<T> Init(a)) Compound)",
    ],
    ["main() {}", "FunctionDefinition(Function(main ParameterList) Compound)"],
    ["T (f)(U);", "Declaration(<T> Init(Function(f ParameterList(Parameter(<U>)))))"],
    ["__typeof__(x) y;", "Declaration(Specifiers(TypeofSpecifier(__typeof__ x)) Init(y))"],
    ["_Atomic(T);", "Declaration(Specifiers(AtomicType(TypeName(<T>))))"],
    ["_Atomic(T) x;", "Declaration(Specifiers(AtomicType(TypeName(<T>))) Init(x))"],
  ])("reads %s outside a function", (text, tree) => {
    expect(brief(parse(text))).toBe(`TranslationUnit(${tree})`);
  });

  it.each([
    ["prototypes", "T f(U) __attribute__((x)); T (g)(U, V);".repeat(300)],
    ["statements", `void f(void) { ${"a * b; f(x); (T)(x) - (y) * z;".repeat(300)} }`],
    ["an initializer", `int a[] = { ${"(a) - (T)(b), ".repeat(300)} };`],
    ["a sum", `int a = ${"(a) - (b) * ".repeat(300)} 1;`],
    ["a sum that could be assigned to", `int a = ${"*(a) + ".repeat(300)} 1;`],
    ["nested casts", `int a = ${"(T)(".repeat(300)} x ${")".repeat(300)};`],
    ["nested calls", `void f(void) { ${"f(".repeat(300)} x ${")".repeat(300)}; }`],
  ])("keeps few readings alive in %s", (_, text) => {
    expect(recognize(tables, text, { maxReadings: 60 })).toBe(true);
  });

  it("asks for the preprocessor", () => {
    expect(errorIn("#include <stdio.h>\n").reason).toContain("gcc -E");
  });
});

const gcc = (input, ...flags) =>
  spawnSync("gcc", ["-std=c11", "-w", ...flags, "-x", "c", "-"], { input, encoding: "utf8" });

describe.skipIf(gcc("", "-E").error)("gcc, if it is on PATH, agrees", () => {
  const verdictsOn = (text) => [gcc(text, "-fsyntax-only").status === 0, !errorIn(text)];
  const inFunction = (text) =>
    `typedef int T; struct s { int m, v[2]; } s; void f(int a, int *p, ...) { ${text} }`;

  it.each([
    sample,
    "",
    '; int a, __attribute__((unused)) b __asm__("c") __attribute((, aligned(8))) = 1;;',
    "struct __attribute__((packed)) { ; int : 0, a : 1; union { int b; }; struct {} c; } d;",
    'enum { A __attribute__((deprecated)) = 1, B, }; _Static_assert(A, "a" "b");',
    "long const unsigned static long a; _Thread_local _Alignas(long) _Atomic int b;",
    "_Complex _Float128 a = 1.0if128; unsigned __int128 b = 0b1uLL; double c = 0x.8p-1L + 1.e3;",
    "int é, \\u00e8, a$b, asm, typeof = L'\\'' + sizeof u8\"\\\"\";",
    "void (*signal(int, void (*)(int)))(int), g(int[static const 1], int[*], int (*)[], int ());",
    "void (__attribute__((noreturn)) *a)(void), *__attribute__((aligned(8))) const b;",
    "void g(int a __attribute__((unused)), int *__attribute__((unused)), int[] __attribute__((unused)));",
    "static (*g(a, b))() register a; char *b; {} h(int a) {} extern i();",
    "int (*g(a))[2] int a; {} *h() {} int (i)(a) int a; {}",
    '__extension__ typedef long long a; __asm__("nop"); __extension__ _Static_assert(1, "");',
    "int a<:2:> = <% <:1:> = 1 %>;",
    '# 1 "a.c" 3 4\nint\n# 2 "a.c"\na;\n#pragma pack(1)\n#ident "b"\n',
    ...[
      "a = _Generic(a, T: 1, char *: 2, default: 3) ?: __alignof__ a + _Alignof(T[2]);",
      "__builtin_va_list l; __builtin_va_arg(l, T *); __builtin_offsetof(struct s, v[1]);",
      "__auto_type b = __builtin_types_compatible_p(T, __typeof__(a)) + __real__ 1i;",
      "__label__ x; void *b = &&x; goto *b; x: int c; y: __attribute__((unused)) a++; z:",
      "switch (a) { case 1 ... 2: __attribute__((fallthrough)); case 3: T b; default: }",
      "int b[] = { [0 ... 1] = 1, [2] 3 }; struct s c = { m: 1, .v[0] = 2, }, d = {};",
      "T g(T b) { return b; } for (T i = 0, j; ; ) do ; while (a+++a);",
      'x: __asm__ volatile goto ("" : [o] "=r"(a) : "r"(p), "i"(1) : "memory" : x); __asm("" :::);',
      "T T; (void)(a, p); sizeof (int){1}; (int[]){1}[0]; (void (*)(void))p;",
    ].map(inFunction),
  ])("that %j is C", (text) => {
    expect(verdictsOn(text)).toEqual([true, true]);
  });

  it.each([
    "int a",
    "int a b;",
    "int if;",
    "int a[;",
    "int g(int,);",
    "int g(...);",
    "int g()();",
    "enum {};",
    "struct { static int a; };",
    "int a = 09;",
    "int a = 1x;",
    "int a = 0xe+1;",
    "int a = 0x1.0;",
    "int a = 1lL;",
    "int a = '';",
    "int a = {,};",
    ...[
      "a + a = 1;",
      "a = 1 ++ 2;",
      "a = int;",
      "(int[2]) a;",
      "if (a) int b;",
      "else;",
      "do ; while (a)",
      "for (;) ;",
      "f(a, p,);",
      "s.;",
    ].map(inFunction),
  ])("that %j is not C", (text) => {
    expect(verdictsOn(text)).toEqual([false, false]);
  });

  it("on the standard headers, and on which names in them are types", () => {
    const headers = `assert complex ctype errno fenv float inttypes limits locale math setjmp signal
      stdalign stdarg stdatomic stdbool stddef stdio stdlib string threads time uchar wchar wctype`;
    const source = headers.replace(/\s*(\w+)/g, "#include <$1.h>\n");
    const { stdout, stderr } = gcc(source, "-E", "-O2", "-D_GNU_SOURCE", "-D_FORTIFY_SOURCE=2");
    expect(stderr).toBe("");
    const nameOf = (declarator) => declarator.name ?? nameOf(declarator.declarator);
    const types = Array.from(parse(stdout).declarations)
      .filter(({ specifiers }) => specifiers && outline(specifiers).includes("(typedef)"))
      .flatMap(({ declarators }) => Array.from(declarators, nameOf));
    expect(types).toEqual(expect.arrayContaining(["FILE", "jmp_buf", "sighandler_t", "va_list"]));
    const uses = types.map((type, index) => `${type} *use${index};`).join("\n");
    expect(gcc(stdout + uses, "-fsyntax-only").stderr).toBe("");
  });
});
