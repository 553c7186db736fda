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
  /** Samples the heap when it is read, and again while its parent checks it. */
  class Probe extends Label {
    constructor(...fields) {
      super(...fields);
      samples.push(liveBytes());
      let parent = null;
      Object.defineProperty(this, "$parent", {
        get() {
          samples.push(liveBytes());
          return parent;
        },
        set(value) {
          parent = value;
        },
      });
    }
  }
  const xml = `<Group><Probe text=""/>${'<Label text="a"/>'.repeat(count)}<Probe text=""/></Group>`;
  const tree = fromXML(xml, nodeFactory([Group, Label, Probe]));
  const surplus = Math.max(...samples) - liveBytes();
  expect([tree.nodeList().size, xml.at(-1), samples.length > 2]).toEqual([count + 2, ">", true]);
  expect(surplus / count).toBeLessThan(24);
});
