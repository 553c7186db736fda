/** The language in a real editor, which gets real keystrokes. */

import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { describeInChromium } from "../support/browser.ts";
import { Project, shipped } from "../support/project.ts";

const SPECS = ["python", "javascript"];
const user = new Project().linked("@codemirror", "@lezer");

const PAGE = `
  import { autocompletion } from "@codemirror/autocomplete";
  import { defaultKeymap } from "@codemirror/commands";
  import * as cm from "@codemirror/language";
  import { oneDark } from "@codemirror/theme-one-dark";
  import { EditorView, keymap, lineNumbers } from "@codemirror/view";
  import { classHighlighter } from "@lezer/highlight";
  import { language } from "shiftwork/codemirror";
  import { tables as javascript } from "./javascript.js";
  import { tables as python } from "./python.js";
  globalThis.parsedLength = () => cm.syntaxTree(view.state).length;
  globalThis.start = ([name, doc, isDark]) => void (globalThis.view = new EditorView({
    doc,
    parent: document.body,
    extensions: [
      language({ python, javascript }[name]),
      isDark ? oneDark : cm.syntaxHighlighting(cm.defaultHighlightStyle),
      cm.syntaxHighlighting(classHighlighter),
      [lineNumbers(), cm.foldGutter(), cm.bracketMatching(), cm.indentOnInput()],
      autocompletion({ interactionDelay: 0 }),
      keymap.of(defaultKeymap),
    ],
  }));`;

let script: string;

beforeAll(async () => {
  for (const name of SPECS) {
    user.write({ [`${name}.ebnf`]: shipped(`${name}.ebnf`) });
    await user.shiftwork(`build ${name}.ebnf -o ${name}.js`);
  }
  const stdin = { contents: PAGE, resolveDir: user.folder };
  script = (await build({ stdin, bundle: true, write: false })).outputFiles[0].text;
});

async function open(browser: Browser, name: string, text = "", isDark = false) {
  const page = await browser.newPage({ viewport: { width: 900, height: 820 } });
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.addScriptTag({ content: script });
  await page.evaluate((operands) => globalThis.start(operands), [name, text, isDark]);
  await page.focus(".cm-content");
  const shown = (selector: string) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 30_000 });
  return { page, shown, text: () => page.evaluate("view.state.doc.toString()") };
}

describeInChromium("CodeMirror", (browser) => {
  it("takes Python, typed with completion, and marks and mends an error", async () => {
    const { page, shown, text } = await open(browser(), "python");
    await page.keyboard.type("def f(x):\nretu");
    await shown(".cm-completionLabel").toEqual(["return"]);
    await page.keyboard.type("\n g(x, 'a'");
    expect(await text()).toBe("def f(x):\n  return g(x, 'a'");
    await shown(".tok-keyword").toEqual(["def", "return"]);
    await shown(".tok-string").toEqual(["'a'"]);
    await page.locator(".cm-lintPoint-error").waitFor({ state: "attached" });
    const { x, y, height } = await page.locator(".tok-string").evaluate((element) => {
      const { right: x, y, height } = element.getBoundingClientRect();
      return { x, y, height };
    });
    await page.mouse.move(x - 1, y + height / 2);
    await page.getByRole("button", { name: "Insert `)`" }).click();
    expect(await text()).toBe("def f(x):\n  return g(x, 'a')");
    await shown(".cm-lintPoint-error").toEqual([]);
  });

  it("takes JavaScript, and matches, comments out and folds it", async () => {
    const { page, shown, text } = await open(browser(), "javascript");
    await page.keyboard.type("function f(x) {\nif (x) {\nx = /a/.get(`b`) / 2;\n}\n}");
    expect(await text()).toBe("function f(x) {\n  if (x) {\n    x = /a/.get(`b`) / 2;\n  }\n}");
    await shown(".cm-matchingBracket").toEqual(["{", "}"]);
    await shown(".tok-keyword").toEqual(["function", "if"]);
    await shown(".tok-string2").toEqual(["/a/"]);
    for (const key of ["ArrowUp", "ArrowUp", "Control+/"]) await page.keyboard.press(key);
    await shown(".tok-comment").toEqual(["// x = /a/.get(`b`) / 2;"]);
    await page.locator(".cm-foldGutter [title='Fold line']:visible").first().click();
    await shown(".cm-line").toEqual(["function f(x) {…}"]);
  });

  it('shows the effect of `"""` at the top of 2 MB without parsing all of it', async () => {
    // Both readings are valid up to the last line, so no repair can keep the change short.
    const unit = 'del x\n"""\ny = [1, 2, 3]\n"""\n';
    const long = unit.repeat(2e6 / unit.length);
    const { page, shown } = await open(browser(), "python", `\n${long}`);
    await page.keyboard.type('"""');
    expect(await page.evaluate("parsedLength()")).toBeLessThan(long.length / 2);
    await shown(".cm-line:nth-child(2) .tok-string").toEqual(["del x"]);
    for (let count = 0; count < 3; count++) await page.keyboard.press("Backspace");
    await shown(".cm-line:nth-child(2) .tok-keyword").toEqual(["del"]);
  });

  // With `SCREENSHOTS` set to a folder, the pictures are kept there.
  it.each([
    ["python", "py", "light"],
    ["python", "py", "dark"],
    ["javascript", "js", "light"],
    ["javascript", "js", "dark"],
  ])("colours the sample of %s (.%s) in a %s theme", async (name, extension, theme) => {
    const { page } = await open(
      browser(),
      name,
      shipped(`samples/${name}.${extension}`),
      theme === "dark",
    );
    const colours = await page
      .locator(".cm-line span")
      .evaluateAll((spans) => new Set(spans.map((span) => getComputedStyle(span).color)).size);
    expect(colours).toBeGreaterThanOrEqual(7);
    const { SCREENSHOTS } = process.env;
    if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/${name}-${theme}.png` });
  });
});
