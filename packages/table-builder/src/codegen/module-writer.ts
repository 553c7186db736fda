/**
 * Writes declarations as TypeScript, as JavaScript, or as the declaration file for that JavaScript,
 * so that the three cannot drift apart. Nothing it writes has an effect when the module loads.
 */

import {
  block,
  docComment,
  listed,
  literal,
  localName,
  type Parameter,
  typed,
} from "./source-text.ts";

/** `d.ts` declares what `js` defines. */
export type ModuleLanguage = "ts" | "js" | "d.ts";

export interface Signature {
  readonly typeParameters?: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly result: string;
}

export interface Callee {
  readonly name: string;
  readonly fixed: readonly string[];
}

export interface ClassDeclaration {
  readonly name: string;
  readonly base: string;
  readonly typeArgument?: string;
  readonly parameters: readonly Parameter[];
  /** The expression that `define` returns. */
  readonly definition: string;
}

export class ModuleWriter {
  readonly #language: ModuleLanguage;
  readonly #parts: string[] = [];

  constructor(language: ModuleLanguage) {
    this.#language = language;
  }

  toString(): string {
    // Without this, a declaration file exports its helper types too.
    const ending = this.#language === "d.ts" ? "\nexport {};\n" : "";
    return `${this.#parts.join("\n\n")}\n${ending}`;
  }

  /** Imports each module under the last part of its name. */
  begin(header: string, specifiers: readonly string[]): void {
    const imports = specifiers.map(
      (specifier) => `import * as ${specifier.split("/").pop()} from ${literal(specifier)};`,
    );
    this.#parts.push([header, ...imports].join("\n"));
  }

  /** Writes the declaration of a type, which is left out of JavaScript. */
  type(doc: string | undefined, declaration: string): void {
    if (this.#language !== "js") this.#add(doc, declaration);
  }

  /** A type that is exported under `name`. */
  exportedType(doc: string, name: string, declare: (head: string) => string): void {
    const local = localName(name);
    const renaming = local === name ? "" : `\nexport type { ${local} as ${name} };`;
    this.type(doc, declare(`${local === name ? "export " : ""}type ${local}`) + renaming);
  }

  constant(doc: string, name: string, type: string, value: string): void {
    const source = {
      ts: `export const ${name}: ${type} = ${value};`,
      js: `export const ${name} = ${value};`,
      "d.ts": `export declare const ${name}: ${type};`,
    };
    this.#add(doc, source[this.#language]);
  }

  /** A function that passes its parameters on to `callee`, after the arguments that it fixes. */
  function(doc: string, name: string, overloads: readonly Signature[], callee: Callee): void {
    const language = this.#language;
    const head = `export ${language === "d.ts" ? "declare " : ""}function ${name}`;
    const declarations = overloads.map(({ typeParameters, parameters, result }) => {
      const generic = typeParameters ? listed(`${head}<`, typeParameters, ">") : head;
      return listed(`${generic}(`, parameters.map(typed), `): ${result};`);
    });
    const names = overloads[0].parameters.map((parameter) => parameter.name);
    const body = (values: readonly string[]): string[] => [
      `return ${callee.name}(${[...callee.fixed, ...values].join(", ")});`,
    ];
    // Callers see only the overloads, whose types are narrower than the runtime's.
    const loose = `${head}(${names.map((each) => `${each}?: unknown`).join(", ")}): unknown {`;
    const source = {
      ts: [...declarations, block(loose, body(names.map((each) => `${each} as never`)), "}")],
      js: [block(`${head}(${names.join(", ")}) {`, body(names), "}")],
      "d.ts": declarations,
    };
    this.#add(doc, source[language].join("\n"));
  }

  /** `members` are the types of the properties that the class gets from its definition. */
  class(doc: string, declaration: ClassDeclaration, members: readonly string[]): void {
    const { name, base, typeArgument, parameters, definition } = declaration;
    const language = this.#language;
    const local = localName(name);
    const exported = local === name ? "export " : "";
    const names = parameters.map((parameter) => parameter.name);
    const superCall = [listed("super(", names, ");")];
    const define = [`return ${definition};`];
    const body = {
      ts: [
        block(listed("constructor(", parameters.map(typed), ") {"), superCall, "}"),
        block("static override define(): ast.NodeDefinition {", define, "}"),
      ],
      js: [block("static define() {", define, "}")],
      "d.ts": [listed("constructor(", parameters.map(typed), ");")],
    };
    const heritage = typeArgument && language !== "js" ? `${base}<${typeArgument}>` : base;
    const keyword = language === "d.ts" ? "declare class" : "class";
    const parts = [
      block(`${exported}${keyword} ${local} extends ${heritage} {`, body[language], "}"),
    ];
    if (language !== "js") parts.push(block(`${exported}interface ${local} {`, members, "}"));
    if (local !== name) parts.push(`export { ${local} as ${name} };`);
    this.#add(doc, parts.join("\n"));
  }

  #add(doc: string | undefined, declaration: string): void {
    this.#parts.push(doc === undefined ? declaration : `${docComment(doc)}\n${declaration}`);
  }
}
