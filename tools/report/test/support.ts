import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Build, buildSpec, type Spec } from "@shiftwork/table-builder";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { type ReportOptions, renderReport } from "../index.ts";

export interface Opened {
  readonly page: Page;
  readonly build: Build;
  /** Goes to an address, and waits until it is drawn. */
  go(address: string): Promise<void>;
  /** The text of each element that a selector finds. */
  texts(selector: string): Promise<string[]>;
  /** The text in the playground's editor. */
  input(): Promise<string>;
}

/** Opens a spec's page from a file. The test fails if the page logs, throws or requests anything. */
export async function openReport(
  browser: Browser,
  spec: Spec,
  address: string,
  { title, input, ...context }: ReportOptions & BrowserContextOptions = {},
): Promise<Opened> {
  const build = buildSpec(spec);
  const folder = mkdtempSync(join(tmpdir(), "shiftwork-report-"));
  const file = join(folder, "report.html");
  writeFileSync(file, await renderReport(build, { title, input }));
  const url = pathToFileURL(file).href;
  const page = await browser.newPage(context);
  const surprises: string[] = [];
  page.on("console", (message) => surprises.push(message.text()));
  page.on("pageerror", (error) => surprises.push(String(error.stack)));
  page.on("request", (request) => request.url().startsWith(url) || surprises.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    rmSync(folder, { recursive: true });
    expect(surprises).toEqual([]);
  });
  await page.goto(`${url}#${address}`);
  return {
    page,
    build,
    go: (next) =>
      page.evaluate(
        (hash) =>
          new Promise<void>((resolve) => {
            if (location.hash === hash) return resolve();
            addEventListener("hashchange", () => resolve(), { once: true });
            location.hash = hash;
          }),
        `#${next}`,
      ),
    texts: (selector) => page.locator(selector).allTextContents(),
    input: async () =>
      (await page.locator(".cm-line").allTextContents()).join("\n").replaceAll("␍", "\r"),
  };
}

export const SECTIONS = [
  "overview",
  "playground",
  "rules",
  "tokens",
  "conflicts",
  "sets",
  "states",
];

export const AMBIGUOUS = `directives: literals
tokens: number = /\\d/
productions: sum = sum '+' sum { Add } | number { Num };`;
