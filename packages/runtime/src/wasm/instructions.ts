/**
 * The WebAssembly instructions that the compiler uses, as functions that nest like expressions. Each
 * gives its operands' code and then its own opcode. All scalars are 32-bit integers.
 */

/** The target of a branch: the end of a block, or the head of a loop. */
export class Label {
  /** While its block is being encoded, the number of blocks around it. */
  depth: number | undefined = undefined;
  /** How to get there when no enclosing block leads there. `dispatch.ts` sets it. */
  detour: Code = [];
}

export type Control =
  | { readonly opens: Label; readonly opcode: number }
  | { readonly closes: Label }
  | { readonly jumpsTo: Label; readonly opcode: number }
  | { readonly switchesTo: readonly Label[] };

/** Bytes, and the control instructions whose bytes depend on where they stand. */
export type Code = readonly (number | Control | Code)[];

/** A number stands for a constant. */
export type Operand = Code | number;

export type Local = readonly [opcode: number, index: number];

export const BLOCK = 0x02;
const LOOP = 0x03;
export const IF = 0x04;
const ELSE = 0x05;
export const BR = 0x0c;
const BR_IF = 0x0d;
const SIMD = 0xfd;

/** LEB128. */
export function unsigned(value: number): number[] {
  const bytes: number[] = [];
  for (; value > 0x7f; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

function code(operand: Operand): Code {
  if (typeof operand !== "number") return operand;
  const bytes = [0x41];
  let value = operand | 0;
  for (; value < -64 || value > 63; value >>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value & 0x7f);
  return bytes;
}

type Unary = (operand: Operand) => Code;
type Binary = (left: Operand, right: Operand) => Code;

function unary(...opcode: number[]): Unary {
  return (operand) => [code(operand), opcode];
}

function binary(...opcode: number[]): Binary {
  return (left, right) => [code(left), code(right), opcode];
}

export const isZero = /* @__PURE__ */ unary(0x45);
export const eq = /* @__PURE__ */ binary(0x46);
export const ne = /* @__PURE__ */ binary(0x47);
export const lt = /* @__PURE__ */ binary(0x48);
export const gt = /* @__PURE__ */ binary(0x4a);
export const le = /* @__PURE__ */ binary(0x4c);
export const ge = /* @__PURE__ */ binary(0x4e);
export const trailingZeros = /* @__PURE__ */ unary(0x68);
export const add = /* @__PURE__ */ binary(0x6a);
export const sub = /* @__PURE__ */ binary(0x6b);
export const remainder = /* @__PURE__ */ binary(0x70);
export const and = /* @__PURE__ */ binary(0x71);
export const or = /* @__PURE__ */ binary(0x72);
export const shl = /* @__PURE__ */ binary(0x74);
export const shr = /* @__PURE__ */ binary(0x76);

export function select(condition: Operand, ifTrue: Operand, ifFalse: Operand): Code {
  return [code(ifTrue), code(ifFalse), code(condition), 0x1b];
}

export function local(index: number): Local {
  return [0x20, index];
}

export function set([, index]: Local, value: Operand): Code {
  return [code(value), 0x21, index];
}

/** Sets a variable, and gives its value. */
export function tee([, index]: Local, value: Operand): Code {
  return [code(value), 0x22, index];
}

export function increase(variable: Local, amount: Operand): Code {
  return amount === 0 ? [] : set(variable, add(variable, amount));
}

/** An instruction's own offset cannot be negative, so such a one is added. */
function access(opcode: number[], address: Operand, offset: number, value: Code = []): Code {
  const base = offset < 0 ? add(address, offset) : code(address);
  return [base, value, opcode, 0, unsigned(Math.max(0, offset))];
}

export function load(address: Operand, offset = 0): Code {
  return access([0x28], address, offset);
}

export function loadByte(address: Operand, offset = 0): Code {
  return access([0x2d], address, offset);
}

export function store(address: Operand, offset: number, value: Operand): Code {
  return access([0x36], address, offset, code(value));
}

// Vectors of 16 bytes.

export function loadVector(address: Operand, offset = 0): Code {
  return access([SIMD, 0x00], address, offset);
}

export function vector(bytes: readonly number[]): Code {
  return [SIMD, 0x0c, bytes];
}

/** Looks each byte of the second up in the first. One above 15 gives 0. */
export const swizzle = /* @__PURE__ */ binary(SIMD, 0x0e);
export const andBytes = /* @__PURE__ */ binary(SIMD, 0x4e);
export const orBytes = /* @__PURE__ */ binary(SIMD, 0x50);
export const xorBytes = /* @__PURE__ */ binary(SIMD, 0x51);
export const anyTrue = /* @__PURE__ */ unary(SIMD, 0x53);
/** On bytes without a sign. */
export const addSaturating = /* @__PURE__ */ binary(SIMD, 0x70);
export const subSaturating = /* @__PURE__ */ binary(SIMD, 0x73);
/** The top bit of each byte, as an integer. */
export const bitmask = /* @__PURE__ */ unary(SIMD, 0x64);

export function everyByte(value: number): Code {
  return vector(Array(16).fill(value));
}

export function lowHalves(bytes: Code): Code {
  return andBytes(bytes, everyByte(0x0f));
}

/** The processor shifts only wider lanes, and the engine would mask the result itself, more slowly. */
export function highHalves(bytes: Code): Code {
  return lowHalves([bytes, code(4), SIMD, 0x8d, 0x01]);
}

// Control.

export function block(body: (end: Label) => Code): Code {
  const end = new Label();
  return [{ opens: end, opcode: BLOCK }, body(end), { closes: end }];
}

/** A jump to `head` repeats the body. Its end leaves the loop. */
export function loop(body: (head: Label) => Code): Code {
  const head = new Label();
  return [{ opens: head, opcode: LOOP }, body(head), { closes: head }];
}

export function when(condition: Operand, body: Code, otherwise?: Code): Code {
  const end = new Label();
  const rest = otherwise ? [ELSE, otherwise] : [];
  return [code(condition), { opens: end, opcode: IF }, body, rest, { closes: end }];
}

export function jump(target: Label): Code {
  return [{ jumpsTo: target, opcode: BR }];
}

export function jumpIf(condition: Operand, target: Label): Code {
  return [code(condition), { jumpsTo: target, opcode: BR_IF }];
}

/** Every target's block must be open. An index past the last target goes to that one. */
export function jumpByIndex(index: Operand, targets: readonly Label[]): Code {
  return [code(index), { switchesTo: targets }];
}
