/** The binary format: a module that imports a memory, and exports one function as `run`. */

import { BR, type Code, type Control, type Label, unsigned, when } from "./instructions.ts";
import { INTEGER_VARIABLES } from "./variables.ts";

const MAGIC_AND_VERSION = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const [TYPES, IMPORTS, FUNCTIONS, EXPORTS, BODIES] = [1, 2, 3, 7, 10];
const FUNCTION_TYPE = 0x60;
const FUNCTION = 0x00;
const MEMORY = 0x02;
const I32 = 0x7f;
const V128 = 0x7b;
const NO_RESULT = 0x40;
const END = 0x0b;
const BR_TABLE = 0x0e;

/** The function takes and gives nothing, and has all the `variables`. */
export function moduleOf(body: Code): WebAssembly.Module {
  return new WebAssembly.Module(encodeModule(body));
}

export function instantiate(
  module: WebAssembly.Module,
  { memory }: { memory: WebAssembly.Memory },
): () => void {
  return new WebAssembly.Instance(module, { parser: { memory } }).exports.run as () => void;
}

function encodeModule(body: Code): Uint8Array<ArrayBuffer> {
  const sized = (bytes: readonly number[]): number[] => unsigned(bytes.length).concat(bytes);
  const name = (text: string): number[] => sized([...text].map((each) => each.charCodeAt(0)));
  const sectionOfOne = (id: number, entry: readonly number[]): number[] =>
    [id].concat(sized([1].concat(entry)));
  const variables = [2, INTEGER_VARIABLES, I32, 1, V128];
  return Uint8Array.from(
    MAGIC_AND_VERSION.concat(
      sectionOfOne(TYPES, [FUNCTION_TYPE, 0, 0]),
      sectionOfOne(IMPORTS, [...name("parser"), ...name("memory"), MEMORY, 0, 0]),
      sectionOfOne(FUNCTIONS, [0]),
      sectionOfOne(EXPORTS, [...name("run"), FUNCTION, 0]),
      sectionOfOne(BODIES, sized(variables.concat(encodeCode(body), END))),
    ),
  );
}

/** It recurses on the nesting of expressions, which the grammar does not affect. */
function encodeCode(body: Code): number[] {
  const bytes: number[] = [];
  let depth = 0;
  const distanceTo = (label: Label): number[] => unsigned(depth - 1 - (label.depth as number));
  const encodeControl = (control: Control): void => {
    if ("opens" in control) {
      control.opens.depth = depth++;
      bytes.push(control.opcode, NO_RESULT);
    } else if ("closes" in control) {
      control.closes.depth = undefined;
      depth--;
      bytes.push(END);
    } else if ("switchesTo" in control) {
      const targets = control.switchesTo;
      encode([BR_TABLE, unsigned(targets.length - 1), targets.map(distanceTo)]);
    } else if (control.jumpsTo.depth !== undefined) {
      encode([control.opcode, distanceTo(control.jumpsTo)]);
    } else {
      // A condition is on the stack already.
      const { detour } = control.jumpsTo;
      encode(control.opcode === BR ? detour : when([], detour));
    }
  };
  const encode = (code: Code): void => {
    for (const part of code) {
      if (typeof part === "number") bytes.push(part);
      else if (Array.isArray(part)) encode(part);
      else encodeControl(part as Control);
    }
  };
  encode(body);
  return bytes;
}
