import { expect, it } from "vitest";
import { Project, shipped } from "../support/project.ts";

it("bytes of over 2 GB have the right texts and places", async () => {
  const user = new Project({
    "main.js": `import { compile, evaluate } from "shiftwork";
      const bytes = Buffer.alloc(2 ** 31 + 1000, "0,".padStart(1000));
      bytes.set(Buffer.from("["));
      bytes.set(Buffer.from('"é"]'), bytes.length - 5);
      function string(text) {
        return [text, this.start, this.end, this.column];
      }
      const tables = compile(${JSON.stringify(shipped("json.ebnf"))});
      console.log(evaluate(tables, bytes, { tokens: { string } }).at(-1).join(" "));`,
  }).linked();
  expect((await user.execute("main.js")).trim()).toBe(
    `"é" ${2 ** 31 + 995} ${2 ** 31 + 999} ${2 ** 31 + 996}`,
  );
});
