import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  constants,
  mkdtempSync,
  openSync,
  readSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ReaderBuffer } from "shiftwork";
import { descriptorChannel, fileChannel } from "shiftwork/node";
import { afterAll, expect, it } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "channels-"));
const file = join(folder, "text");
writeFileSync(file, "abé");
afterAll(() => rmSync(folder, { recursive: true }));

const textOf = (channel) => new ReaderBuffer(channel).read(99);

it("reads a file to its end, and refuses a missing or closed one", () => {
  const channel = fileChannel(file);
  expect([textOf(channel), channel.read(new Uint8Array(1))]).toEqual(["abé", -1]);
  expect(() => fileChannel(join(folder, "missing"))).toThrow("ENOENT");
  const closed = fileChannel(file);
  closed.close();
  expect(() => textOf(closed)).toThrow("is closed");
});

it("reads on from a descriptor's place", () => {
  const descriptor = openSync(file, "r");
  readSync(descriptor, new Uint8Array(1));
  expect(textOf(descriptorChannel(descriptor))).toBe("bé");
  closeSync(descriptor);
});

it.skipIf(process.platform === "win32")("waits on a pipe that does not block", async () => {
  const pipe = join(folder, "pipe");
  execFileSync("mkfifo", [pipe]);
  const reading = openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK);
  const writing = openSync(pipe, "w");
  const writer = spawn("sh", ["-c", "printf a; sleep 0.2; printf b"], {
    stdio: ["ignore", writing, "inherit"],
  });
  closeSync(writing);
  expect(textOf(descriptorChannel(reading))).toBe("ab");
  closeSync(reading);
  await once(writer, "exit");
});

it("reads standard input", () => {
  const script = `import { stdinChannel } from "./entries/node.ts";
    const into = new Uint8Array(9);
    console.log(stdinChannel().read(into), stdinChannel().read(into));`;
  const options = { cwd: new URL("..", import.meta.url), input: "abc", encoding: "utf8" };
  const { stdout } = spawnSync(
    process.execPath,
    ["--import=tsx", "--input-type=module", "-e", script],
    options,
  );
  expect(stdout.replace(/\p{Cc}\[\d+m/gu, "")).toBe("3 -1\n");
});
