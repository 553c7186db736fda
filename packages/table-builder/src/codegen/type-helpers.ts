/** Types that are the same for every grammar. Each module has a copy, so the package exports none. */

export const TYPE_HELPERS = `/** The type that the user gave to a symbol, or else its default. */
type $TypeOf<Types, Name, Default> = Name extends keyof Types ? Types[Name] : Default;

/** \`Value\`, unless the user gave none. */
type $Or<Value, Default> = [Value] extends [never] ? Default : Value;

/** Of pairs of what a missing handler gives and what is needed, the names of those that differ. */
type $Needed<Pairs> = {
  [Name in keyof Pairs]: Pairs[Name] extends [infer Given, infer Wanted]
    ? ([Given] extends [Wanted] ? never : Name)
    : never;
}[keyof Pairs];

/** The first test makes TypeScript wait for \`Value\`, and not try every pair in each signature. */
type $Demands<Section extends string, Value, Pairs> = [Value] extends [unknown]
  ? [$Needed<Pairs>] extends [never]
    ? unknown
    : { readonly [Key in Section]: { readonly [Name in $Needed<Pairs>]: {} } }
  : unknown;`;

export const CONVERTING_HELPERS = `type $Widened<Types, Tokens extends string, Value> = Types & {
  [Name in Exclude<Tokens, keyof Types>]: Value;
};

/** Handlers without those of some productions. There are none unless the user gave \`Value\`. */
type $Without<Value, Handlers, Left extends string> = [NoInfer<Value>] extends [never]
  ? never
  : NoInfer<{
      [Section in keyof Handlers]: Section extends "productions"
        ? Omit<NonNullable<Handlers[Section]>, Left> & { readonly [Name in Left]?: undefined }
        : Handlers[Section];
    }>;`;

/**
 * The results of `children()` and `getParent()`. All classes share them, so that one variable can
 * climb or descend through a tree. They are exported so that users' declaration files can name them.
 */
export const RELATIVE_TYPES = `/** Lets \`accept\` and \`nodeList\` be called on a union of classes as they can on a \`Node\`. */
export interface $AsNode extends ast.Node {
  children(): $Child[];
  getParent(): $Parent | null;
  nodeList<Item extends ast.Node>(this: Iterable<Item>): ast.NodeList<Item>;
  nodeList(): ast.NodeList;
}

/** The parent of the items of a flat node's list. */
export interface $List extends ast.CompositeNode {
  readonly kind: "(list)";
  children(): $Child[];
  getParent(): $Child | null;
}

/** What \`children()\` gives. It narrows on \`kind\`. */
export type $Child = $AsNode & AnyNode;

/** What \`getParent()\` gives. It narrows on \`kind\`. */
export type $Parent = $Child | ($List & $AsNode);`;
