/**
 * Runs a machine on a kernel's memory. It copies the top of the stack in, and the new stack and the
 * events out, so a machine holds nothing of a parse, and any number of parses can share it.
 *
 * It keeps the kernel's contract, but for three things. It always stops right after a shift, before
 * the default reductions. Its reductions cannot be undone, which the driver never asks of one before
 * a shift. And it leaves out the events that its observer would ignore.
 */

import {
  EVENT,
  type ExitReason,
  type Kernel,
  type KernelMemory,
  LOG_LIMIT,
  LOGGED,
  LOWEST_CHANGE,
  NEEDS_LEXER,
  START,
  TEXT_LIMIT,
  TOP,
} from "../kernel/kernel.ts";
import type { Index } from "../tables/ids.ts";
import type { TextWindow } from "../text/window.ts";
import type { Machine } from "./machine.ts";
import * as map from "./memory-map.ts";
import { WORD } from "./memory-map.ts";

/** The slots that are copied in at first. It doubles whenever they are too few. */
const FEWEST_SLOTS = 8;

export class CompiledKernel implements Kernel {
  /** After a run: where the token begins that it did not take. */
  stoppedAt: Index = 0;
  /** After a run: whether it took a token, and whether another run may take more. */
  hasShifted = false;
  mayGoOn = false;
  /** Whether the last token that it took has a text. */
  hasText = false;
  readonly #owner = Symbol();
  #slots = FEWEST_SLOTS;

  constructor(readonly machine: Machine) {}

  run(memory: KernelMemory, window: TextWindow): ExitReason {
    const { registers } = memory;
    const { machine } = this;
    const { image, text } = machine;
    const top = registers[TOP];
    const bottom = Math.max(0, top - this.#slots);
    const limit = registers[TEXT_LIMIT];
    // The driver allows for one more slot with each event.
    const room = Math.min((registers[LOG_LIMIT] - registers[LOGGED]) / EVENT, map.MOST_SLOTS / 2);
    const lastSlot = this.#copyStackIn(memory, bottom) + map.SLOT * (room - 1);
    const lastEvent = map.LOG + map.EVENT_SIZE * (room - 1);
    const { words } = image;
    words[map.LAST_SLOT / WORD] = lastSlot;
    words[map.LAST_EVENT / WORD] = lastEvent;
    words[map.LAST_END / WORD] = words[map.LOG / WORD + 2] = 0;

    text.run(machine.code, this.#owner, window, registers[START], limit);

    const logEnd = words[map.LOG_END / WORD];
    this.hasShifted = image.logs ? logEnd > map.LOG : words[map.LOG / WORD + 2] > 0;
    this.stoppedAt = words[map.STOPPED_AT / WORD] + text.bias;
    if (this.hasShifted) {
      this.#copyStackOut(memory, bottom);
      this.#copyLogOut(memory, logEnd);
    }
    const slot = words[map.STOPPED_SLOT / WORD];
    const isTooShallow = bottom > 0 && slot <= map.STACK && 2 * this.#slots < map.MOST_SLOTS / 2;
    if (isTooShallow) this.#slots *= 2;
    const isOutOfRoom =
      slot >= lastSlot ||
      words[map.STOPPED_LOG / WORD] > lastEvent ||
      (text.end < limit - 1 && text.end - this.stoppedAt < map.LEAST_REST);
    const [parserRow, lexerRow] = [words[map.PARSER_ROW / WORD], words[map.LEXER_ROW / WORD]];
    const wasEmpty = image.fillParserRow(parserRow) || image.fillLexerRow(lexerRow);
    this.mayGoOn = wasEmpty || isTooShallow || (isOutOfRoom && this.hasShifted);
    return NEEDS_LEXER;
  }

  /** Gives the address of the top slot. */
  #copyStackIn({ registers, states, tokenStarts }: KernelMemory, bottom: number): number {
    const { image } = this.machine;
    let address = map.STACK - map.SLOT;
    for (let slot = bottom; slot <= registers[TOP]; slot++) {
      const row = image.rowOf(states[slot]);
      image.fillParserRow(row);
      address += map.SLOT;
      image.words[address >> 2] = row;
      image.words[(address >> 2) + 1] = tokenStarts[slot];
    }
    image.words[map.TOP_SLOT / WORD] = address;
    return address;
  }

  #copyStackOut({ registers, states, tokenStarts }: KernelMemory, bottom: number): void {
    const { image } = this.machine;
    const { words } = image;
    const top = bottom + (words[map.TOP_SLOT / WORD] - map.STACK) / map.SLOT;
    let lowestChange = Math.min(registers[LOWEST_CHANGE], registers[TOP] + 1);
    for (let slot = bottom, at = map.STACK / WORD; slot <= top; slot++, at += 2) {
      const state = image.stateOf(words[at]);
      if (slot < lowestChange && state !== states[slot]) lowestChange = slot;
      states[slot] = state;
      tokenStarts[slot] = words[at + 1];
    }
    registers[TOP] = top;
    registers[LOWEST_CHANGE] = Math.min(lowestChange, top + 1);
    registers[LOG_LIMIT] = 0;
  }

  #copyLogOut({ registers, log }: KernelMemory, logEnd: number): void {
    const { image, text } = this.machine;
    const { words } = image;
    const from = map.LOG / WORD;
    let logged = registers[LOGGED];
    if (!image.logs) {
      log[logged++] = words[from];
      log[logged++] = words[from + 1] + text.bias;
      log[logged++] = words[from + 2] + text.bias;
    } else if (logEnd - map.LOG < 32 * map.EVENT_SIZE) {
      for (let at = from; at < logEnd / WORD; at++) log[logged++] = words[at];
    } else {
      log.set(words.subarray(from, logEnd / WORD), logged);
      logged += logEnd / WORD - from;
    }
    registers[LOGGED] = logged;
    registers[START] = log[logged - 1];
    this.hasText = log[logged - 1] > log[logged - 2];
  }
}
