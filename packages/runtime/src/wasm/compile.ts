/** Puts the blocks of a parser together, and makes a function of them. */

import { type BasicBlock, layOut } from "./dispatch.ts";
import { instantiate, moduleOf } from "./encode.ts";
import { HotStates } from "./hot-states.ts";
import { jumpByIndex, Label } from "./instructions.ts";
import { Interpreter } from "./interpreter.ts";
import { ENTRY, WORD } from "./memory-map.ts";
import { ParserCode } from "./parser-code.ts";
import type { ParserImage } from "./parser-image.ts";
import type { Profile } from "./profile.ts";
import { variables } from "./variables.ts";

/** Without a profile, the function is the interpreter alone, and takes samples for one. */
export function compileParser(image: ParserImage, profile?: Profile): () => void {
  const steps = new ParserCode(image);
  const interpreter = new Interpreter(steps, !profile);
  const [lexer, dispatcher] = [new Label(), new Label()];
  const hot = profile && new HotStates(steps, interpreter, lexer, profile);
  const returns = [interpreter.act, ...(hot?.actions.values() ?? [])];
  // In this order, the jumps for one token mostly go forward.
  const blocks: BasicBlock[] = [
    ...(hot?.entryBlocks() ?? []),
    interpreter.enterBlock(),
    [lexer, [steps.nextToken(), jumpByIndex(variables.resume, returns)]],
    ...(hot?.actionBlocks() ?? []),
    interpreter.actBlock(dispatcher),
    [steps.leave, steps.epilogue()],
  ];
  const entries = [interpreter.enter, ...(hot?.entries.values() ?? [])];
  const run = instantiate(
    moduleOf([steps.prologue(), layOut(blocks, entries, variables.next, dispatcher)]),
    image,
  );
  [...(hot?.entries.keys() ?? [])].forEach((row, index) => {
    image.words[(row + ENTRY) / WORD] = index + 1;
  });
  return run;
}
