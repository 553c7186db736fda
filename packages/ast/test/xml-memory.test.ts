import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { nodeFactory } from "shiftwork/ast";
import { fromXML } from "shiftwork/xml";
import { expect, it } from "vitest";
import { Group, Label } from "./support.ts";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function liveBytes(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

it("`fromXML` needs little memory beyond the text and the tree", () => {
  const count = 100_000;
  const samples: number[] = [];
  /** Samples the heap when it is read, and again while its parent adopts it. */
  class Probe extends Label {
    constructor(...fields) {
      super(...fields);
      samples.push(liveBytes());
      let parent = null;
      const set = (value) => {
        parent = value;
        samples.push(liveBytes());
      };
      Object.defineProperty(this, "$parent", { get: () => parent, set });
    }
  }
  const xml = `<Group>${'<Label text="a"/>'.repeat(count)}<Probe text=""/></Group>`;
  const tree = fromXML(xml, nodeFactory([Group, Label, Probe]));
  const surplus = Math.max(...samples) - liveBytes();
  expect([tree.nodeList().size, xml.at(-1), samples.length > 1]).toEqual([count + 1, ">", true]);
  expect(surplus / count).toBeLessThan(24);
});
