import { compile, parseTree } from "shiftwork";
import { toXML } from "shiftwork/xml";
import { expect, it } from "vitest";
import { describeInChromium } from "../../../test/support/browser.ts";
import { specText } from "../../../test/support/specs.ts";
import { AMBIGUOUS, openReport } from "./support.ts";

const calc = specText("calc");

describeInChromium("the report's playground", (browser) => {
  it("starts with a shortest input, and shows tokens, tree and XML as one types", async () => {
    const { page, texts, input } = await openReport(browser(), calc, "playground");
    expect(await input()).toMatch(/^\d$/);
    await page.focus(".cm-content");
    for (const key of ["Control+a", "Delete"]) await page.keyboard.press(key);
    await page.keyboard.type("1 + f(2)");
    expect(await texts(".token-list .line > :first-child")).toEqual(
      "number + name ( number )".split(" "),
    );
    expect(await texts(".tree .line")).toEqual([
      "Add",
      'left: Num value="1"',
      'right: Call callee="f"',
      'args: Num value="2"',
    ]);
    const xml = toXML(parseTree(compile(calc), "1 + f(2)"));
    expect(await texts(".xml .line")).toEqual(xml.trimEnd().split("\n"));
    expect(await texts(".errors .body")).toEqual(["The input is accepted."]);
  });

  it("keeps the line ends of its sample, and types more of them", async () => {
    const spec = `directives: literals tokens: word = /\\w+/
      productions: s = (word '\\r\\n')+ '.' '\\n' '.';`;
    const { page, texts, input } = await openReport(browser(), spec, "playground", {
      input: "a\r\nb\r\n.\n.",
    });
    expect(await texts(".errors .body")).toEqual(["The input is accepted."]);
    await page.focus(".cm-content");
    for (const key of ["Control+Home", "ArrowDown", "c", "Enter"]) await page.keyboard.press(key);
    expect(await texts(".errors .body")).toEqual(["The input is accepted."]);
    await page.keyboard.type("?");
    await page.getByRole("button", { name: "3:1" }).click();
    await page.keyboard.press("Delete");
    for (const key of ["End", "d", "ArrowRight", "ArrowLeft", "Enter", "e"])
      await page.keyboard.press(key);
    expect(await input()).toBe("a\r\nc\r\nbd\r\ne\r\n.\n.");
    expect(await texts(".errors .body")).toEqual(["The input is accepted."]);
  });

  it("lists every error, marks the repairs, and selects an error's place", async () => {
    const input = "1 + 2 ? * 3 - 4 - 5 *\n(6 + 7";
    const { page, texts } = await openReport(browser(), calc, "playground", { input });
    expect(await texts(".problem button")).toEqual(["1:7", "2:7"]);
    expect((await texts(".problem"))[1]).toContain("inserted )");
    expect(await texts(".tree .inserted")).toEqual(["inserted )"]);
    expect(await texts(".token-list .line:has(.inserted) > :first-child")).toEqual([")"]);
    await page.getByRole("button", { name: "1:7" }).click();
    await page.keyboard.press("Delete");
    expect(await texts(".problem button")).toEqual(["2:7"]);
  });

  it("tells what can come at the caret, and types it on a click", async () => {
    const { page, texts, input } = await openReport(browser(), calc, "playground", {
      input: "f(1",
    });
    const expected = async () => (await texts(".expected .symbol")).sort().join(" ");
    expect(await expected()).toBe(") * + , - / ^");
    await page.locator(".expected").getByRole("button", { name: ")" }).click();
    expect(await input()).toBe("f(1)");
    expect(await expected()).toBe("* + - / ^ end of input");
    await page.keyboard.press("Home");
    await expect.poll(expected, { timeout: 20_000 }).toBe("( - name number");
  });

  it("parses from the chosen start, in the chosen version", async () => {
    const spec = `directives: literals
      versions: old
        new: old
      starts: one two
      productions:
        one = 'a' { One };
        two = 'b' { Two } | 'c' { Newer: new };`;
    const { page, texts } = await openReport(browser(), spec, "playground", { input: "c" });
    await page.getByLabel("Start").selectOption("two");
    await page.getByLabel("Version").selectOption("new");
    expect(await texts(".tree .line")).toEqual(["Newer"]);
    await page.getByLabel("Version").selectOption("old");
    expect(await texts(".problem button")).toContain("1:1");
  });

  it("scans with a spec that has only lexer rules, past text that none matches", async () => {
    const spec = "tokens: word = /[a-z]+/\nblanks: space = /\\s+/";
    const { texts } = await openReport(browser(), spec, "playground", { input: "ab 😀c\n?d" });
    expect(await texts(".token-list .line > :last-child")).toEqual(
      ["ab", " ", "c", "\n", "d"].map((text) => JSON.stringify(text)),
    );
    expect(await texts(".problem button")).toEqual(["1:4", "2:1"]);
    expect(await texts("nav a")).toEqual(["Overview", "Playground", "Tokens"]);
  });

  it.each([
    ["a grammar", calc],
    ["lexer rules alone", "tokens: number = /\\d+/\nblanks: space = / /"],
  ])("colours the input and marks its errors, for %s", async (_, spec) => {
    const { page, texts } = await openReport(browser(), spec, "playground", { input: "12 ?" });
    await expect.poll(() => texts(".cm-lintRange-error"), { timeout: 20_000 }).toEqual(["?"]);
    const colourOf = (selector: string) =>
      page
        .locator(selector)
        .first()
        .evaluate((element) => getComputedStyle(element).color);
    expect(await colourOf(".cm-line span")).toBe(await colourOf(".token-list .line > :last-child"));
    expect(await colourOf(".cm-line span")).not.toBe(await colourOf(".cm-line"));
  });

  it("draws a very deep tree a part at a time", async () => {
    const input = `${"-".repeat(20_000)}1`;
    const { page } = await openReport(browser(), calc, "playground", { input });
    const lines = page.locator(".tree .line");
    const atFirst = await lines.count();
    expect(atFirst).toBeLessThan(1000);
    await lines.last().scrollIntoViewIfNeeded();
    await expect.poll(() => lines.count(), { timeout: 20_000 }).toBeGreaterThan(atFirst);
  });

  it.each([
    ["has conflicts", AMBIGUOUS],
    ["has errors", "productions: a = missing;"],
    ["no pattern for A or B", [{ name: "g.y", text: "%token A B\n%%\ns: A B;" }]],
  ])("says why it cannot run: %s", async (reason, spec) => {
    const { texts } = await openReport(browser(), spec, "playground");
    expect((await texts("main"))[0]).toContain(reason);
    expect(await texts(".cm-content")).toEqual([]);
  });
});
