import type { Rolldown } from "tsdown";
import ts from "typescript";

/**
 * Writes each global of the embedded runtime as a member of `globalThis`, in code and in types.
 * That runtime shares its scope with a grammar's classes and types, which may be called `Map` or
 * `Error`. Their names always begin with a capital, so no other global can be hidden.
 */
export function qualifiedGlobals(): Rolldown.Plugin {
  return {
    name: "qualified-globals",
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type === "chunk") file.code = qualify(file.fileName, file.code);
        }
      },
    },
  };
}

function qualify(fileName: string, code: string): string {
  const file = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
  // Without the standard library, the names that do not resolve are the globals.
  const options = { noLib: true, noResolve: true, allowJs: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram([fileName], options, host).getTypeChecker();
  const cuts = [0];
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && /^[A-Z]/.test(node.text) && isReference(node)) {
      if (!checker.resolveName(node.text, node, ts.SymbolFlags.All, true)) {
        cuts.push(node.getStart());
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return cuts.map((start, index) => code.slice(start, cuts[index + 1])).join("globalThis.");
}

/** Whether a name is looked up in its scope, unlike that of a member or a declaration. */
function isReference(node: ts.Identifier): boolean {
  const { name, propertyName, label } = node.parent as Partial<
    Record<"name" | "propertyName" | "label", ts.Node>
  >;
  const isMember = ts.isQualifiedName(node.parent) && node.parent.right === node;
  return !isMember && ![name, propertyName, label].includes(node);
}
