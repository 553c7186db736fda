import { CompositeNode, Node } from "./node.ts";
import { type ClassDescriptor, descriptorOf, LIST_NAME, type Stored } from "./storage.ts";

/**
 * Methods `enterSum` and `leaveSum` for nodes of the class `Sum`, and so on. `enter` and `leave`
 * are called for every node, outside those. Returning `false` on entering skips the children.
 */
export interface NodeWalker<N extends Node = Node> {
  enter?(node: N): unknown;
  leave?(node: N): unknown;
}

type Methods = Record<`${"enter" | "leave"}${string}`, ((node: never) => unknown) | undefined>;

/** What a walk needs to know of a class. Joining the names for each node would take most of its time. */
interface Plan {
  readonly enter: keyof Methods;
  readonly leave: keyof Methods;
  /**
   * Whether the class has its own `children` or `nodeList`, so that its slots cannot be read
   * directly.
   */
  readonly overrides: boolean;
  /** The last `epoch` in which the walker was found to have no method for the class. */
  ignoredIn: number;
}

const plans = /* @__PURE__ */ new WeakMap<ClassDescriptor, Plan>();

/**
 * Goes up when a walk begins and after each call of a walker, which may have changed its methods.
 * In between, a missing method need not be looked for again, and that is a slow lookup.
 */
let epoch = 0;

/**
 * Goes through a tree depth first, at any depth. A node's children are noted once it has been
 * entered, so the walker may change the tree. The nodes that only hold a list are passed over.
 */
export function walk(root: Node, walker: NodeWalker | (NodeWalker & Methods)): void {
  if (typeof walker !== "object") throw new TypeError("a walker is an object, such as `{ enter }`");
  const methods = walker as Methods;
  const pending = (root.kind === LIST_NAME ? root.children().reverse() : [root]) as Stored[];
  const open: Stored[] = [];
  const openPlans: Plan[] = [];
  /** For each open node, how many nodes were pending without its children. */
  const pendingCounts: number[] = [];
  epoch++;
  while (pending.length > 0) {
    const node = pending.pop() as Stored;
    const descriptor = descriptorOf(node);
    const plan = plans.get(descriptor) ?? planFor(descriptor);
    open.push(node);
    openPlans.push(plan);
    pendingCounts.push(pending.length);
    const next = isIgnored(methods, plan) ? node : enter(methods, plan, node);
    if (next === node) pushChildren(pending, node, descriptor, plan);
    else if (next) pending.push(next);
    while (open.length > 0 && pendingCounts[open.length - 1] === pending.length) {
      pendingCounts.pop();
      const done = open.pop() as Stored;
      const donePlan = openPlans.pop() as Plan;
      if (!isIgnored(methods, donePlan)) leave(methods, donePlan, done);
    }
  }
}

function isIgnored(methods: Methods, plan: Plan): boolean {
  if (plan.ignoredIn === epoch) return true;
  if (methods.enter || methods.leave || methods[plan.enter] || methods[plan.leave]) return false;
  plan.ignoredIn = epoch;
  return true;
}

/** Gives the node to go into, or the descendant that has just replaced it, or nothing to skip it. */
function enter(methods: Methods, plan: Plan, node: Stored): Stored | undefined {
  const earlier = node.$successor;
  const general = methods.enter?.(node as never);
  const specific = methods[plan.enter]?.(node as never);
  epoch++;
  if (general === false || specific === false) return undefined;
  return node.$successor === earlier ? node : node.$successor;
}

function leave(methods: Methods, plan: Plan, node: Stored): void {
  methods[plan.leave]?.(node as never);
  methods.leave?.(node as never);
  epoch++;
}

function planFor(descriptor: ClassDescriptor): Plan {
  const { className, nodeClass, items } = descriptor;
  const own: Node = nodeClass.prototype;
  const base: Node = items ? CompositeNode.prototype : Node.prototype;
  const plan: Plan = {
    enter: `enter${className}`,
    leave: `leave${className}`,
    overrides: own.children !== base.children || own.nodeList !== base.nodeList,
    ignoredIn: 0,
  };
  plans.set(descriptor, plan);
  return plan;
}

/** Pushes what `children()` gives, last first, without making that array. */
function pushChildren(
  pending: Stored[],
  node: Stored,
  { items, children }: ClassDescriptor,
  { overrides }: Plan,
): void {
  if (overrides) pushAll(pending, node.children() as Stored[]);
  else if (items) pushAll(pending, node[items.key] as Stored[]);
  else {
    for (let index = children.length - 1; index >= 0; index--) {
      const { key, list } = children[index];
      const child = node[key] as Stored | null;
      if (child === null) continue;
      if (list) pushAll(pending, child.$0 as Stored[]);
      else pending.push(child);
    }
  }
}

function pushAll(pending: Stored[], nodes: readonly Stored[]): void {
  for (let index = nodes.length - 1; index >= 0; index--) pending.push(nodes[index]);
}
