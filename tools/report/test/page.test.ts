import { expect, it } from "vitest";
import { describeInChromium } from "../../../test/support/browser.ts";
import { specText } from "../../../test/support/specs.ts";
import { AMBIGUOUS, openReport, SECTIONS } from "./support.ts";

const calc = specText("calc");

describeInChromium("the report page", (browser) => {
  it("draws rules as written, with links between them", async () => {
    const spec = `directives: literals
      productions: list = '[' (item | '_')/','{2,4} ']' { List }; item = 'x'? 'y' { Item };`;
    const { page, texts } = await openReport(browser(), spec, "rules/list");
    expect((await texts(".railroad text")).join(" ")).toBe(
      "'[' item '_' ',' 2 to 4 times ']' List",
    );
    await page.locator(".railroad a", { hasText: "item" }).click();
    await page.locator("h1", { hasText: "item" }).waitFor();
    expect(await texts(".facts .row:nth-child(-n+3)")).toEqual([
      "Used bylist",
      "FIRST'x''y'",
      expect.stringMatching(/^FOLLOW(','']'|']'',')$/),
    ]);
  });

  it("draws the rules of an unfolded grammar as written, and has each of its states", async () => {
    const spec = "directives: literals\nproductions: s = 'a'+ '!' | 'a' 'a' 'b'? 'b' { Two };";
    const { build, go, texts } = await openReport(browser(), spec, "rules/s");
    expect(build.grammar?.unfoldedFrom).toBeDefined();
    expect((await texts(".railroad text")).join(" ")).toBe("'a' '!' 'a' 'a' 'b' 'b' Two");
    for (const section of SECTIONS) await go(section);
    for (const [state, { shiftTargets }] of build.parser?.table.rows[0].entries() ?? []) {
      await go(`states/${state}`);
      expect((await texts(".move .state")).map(Number)).toEqual(Array.from(shiftTargets));
    }
  });

  it("shows the forms of tokens, and every action of a choice", async () => {
    const spec = String.raw`directives: literals glr
      tokens: n = /\d/  body = counted(n, 16)  long = delimited(/<(=*)/, '$1>')
        auto = implied(newline, end)  tight = sameLine()
      blanks: space = /\s/
      productions: all = (e auto)* ; e = e '+' e { Add } | e tight '!' { Bang } | n body { N } | long ;`;
    const { build, go, texts } = await openReport(browser(), spec, "tokens");
    expect(await texts(".pattern")).toEqual(
      expect.arrayContaining([
        "counted(n, 16)",
        "delimited(/<(=*)/, '$1>')",
        "implied(newline, end)",
        "sameLine()",
      ]),
    );
    const pages = [];
    for (const state of build.parser?.table.rows[0].keys() ?? []) {
      await go(`states/${state}`);
      pages.push((await texts(".actions")).join());
    }
    expect(pages.filter((text) => text.includes("Accept"))).toHaveLength(1);
    expect(pages).toContainEqual(
      expect.stringMatching(/Shift.*'\+'→.*'!'on the same line →.*Reduce.*before.*'\+'/),
    );
    await go("playground");
    expect((await texts("main")).join()).not.toContain("no pattern");
  });

  it("lists tokens with their patterns and priorities", async () => {
    const { page, texts } = await openReport(browser(), calc, "tokens");
    await page.fill("input", "\\d");
    expect(await texts(".list .row")).toEqual(["number/\\d+(\\.\\d+)?/"]);
    await page.fill("input", "'^'");
    expect(await texts(".literal")).toEqual(["'^'4 right"]);
  });

  it.each([
    ["that fail the build", AMBIGUOUS, "error"],
    ["that are expected", AMBIGUOUS.replace("literals", "literals expect(1, 0)"), "warning"],
  ])("draws the two trees of conflicts %s", async (_, spec, severity) => {
    const { page, texts } = await openReport(browser(), spec, "conflicts");
    const drawn = async (index: number) =>
      (await texts(`.${severity} .readings figure:nth-child(${index}) text`))
        .join(" ")
        .replace(/\d/g, "n");
    expect(await drawn(1)).toBe("sum sum n + sum sum n • + sum n");
    expect(await drawn(2)).toBe("sum sum sum n + sum n • + sum n");
    await page.click("main .state");
    await page.locator(".clashes").waitFor();
    expect(await texts(".clashes .captioned > :last-child:not(.faint)")).toEqual([
      "sum = sum '+' sum",
      "'+'",
    ]);
    expect((await texts("code.input"))[0]).toMatch(/^\d \+ \d •$/);
  });

  it("shows the table's own actions in each state, and a path that leads there", async () => {
    const { build, go, texts } = await openReport(browser(), calc, "states");
    const rows = build.parser?.table.rows[0] ?? [];
    expect(await texts(".list .row")).toHaveLength(rows.length);
    const targetsOf = (state: number) => Array.from(rows[state].shiftTargets);
    const numbers = async (selector: string) => (await texts(selector)).map(Number);
    for (const [state, { reductions }] of rows.entries()) {
      await go(`states/${state}`);
      expect(await numbers(".move .state")).toEqual(targetsOf(state));
      expect(await texts(".actions .captioned .symbol")).toHaveLength(
        reductions.reduce((sum, { lookaheads }) => sum + lookaheads.length, 0),
      );
      expect(await numbers(".row:has-text('Entered from') .state")).toEqual(
        [...rows.keys()].filter((other) => targetsOf(other).includes(state)),
      );
      const path = await numbers(".row:has-text('Its stack') .state");
      expect([path[0], path.at(-1)]).toEqual([0, state]);
      for (const [at, from] of path.slice(0, -1).entries()) {
        expect(build.parser?.automaton.states[from].targets).toContain(path[at + 1]);
      }
    }
  });

  it.each([
    ["syntax", "productions: a = (;"],
    ["cyclic-grammar", "directives: literals\nproductions: a = a | 'x';"],
    ["unproductive-start", "directives: literals\nproductions: a = a 'x';"],
  ])("shows what it can of a spec with the error %s", async (code, spec) => {
    const { go, texts } = await openReport(browser(), spec, "");
    expect(await texts(".diagnostic.error .badge")).toContain(code);
    for (const section of SECTIONS) {
      await go(section);
      expect((await texts("main"))[0]).not.toBe("");
    }
  });

  it("keeps the text of a spec, a title and an input as text", async () => {
    const literals = ["</script>", "<!--<script>", '"&amp;"', "<img src=x>", "a/b#%", "]]>"];
    const text = `directives: literals
      tokens: constructor = /<\\/style>\\d/
      productions:
        __proto__ = (${literals.map((literal) => `'${literal}'`).join(" | ")} | constructor)*;
        unused = '</script>';`;
    const [title, input] = ["</title><b>&lt;", literals.join("")];
    const name = "<i></script>.ebnf";
    const opened = await openReport(browser(), [{ name, text }], "", { title, input });
    const { page, go, texts } = opened;
    expect(await page.title()).toBe(`Overview · ${title}`);
    expect((await texts("figcaption"))[0]).toContain(name);
    expect((await texts(".excerpts pre"))[0]).toContain("unused = '</script>';");
    await go("playground");
    expect(await opened.input()).toBe(input);
    expect(await texts(".token-list .line > :first-child")).toEqual(literals);
    for (const [index, literal] of literals.entries()) {
      await go("rules/__proto__");
      await page.locator(".railroad a").nth(index).click();
      await page.getByText("Pattern").waitFor();
      expect(await texts("h1 code")).toEqual([`'${literal}'`]);
    }
    for (const section of SECTIONS) {
      await go(section);
      expect(await texts("img, i, main script")).toEqual([]);
    }
  });

  it("answers an address that leads nowhere", async () => {
    const { go, texts } = await openReport(browser(), calc, "");
    for (const address of [
      "nowhere",
      "states/99",
      "states/x",
      "rules/%",
      "conflicts/1",
      "sets/x",
    ]) {
      await go(address);
      expect(await texts("h1")).toEqual(["Not found"]);
    }
  });

  it("searches from the keyboard, and keeps the search for the way back", async () => {
    const { page, texts } = await openReport(browser(), calc, "states");
    await page.keyboard.press("/");
    await page.keyboard.type("12");
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: "State 12" }).waitFor();
    await page.goBack();
    expect(await page.inputValue("input")).toBe("12");
    await page.fill("input", "'(' expr • ')'");
    expect(await texts(".count")).toEqual(["1 of 27 states"]);
  });

  it("fits a narrow window, and follows or switches the colour scheme", async () => {
    const options = { viewport: { width: 360, height: 700 }, colorScheme: "dark" } as const;
    const { page, go } = await openReport(browser(), specText("python"), "", options);
    for (const address of [...SECTIONS, "rules/statement", "states/0", "tokens/string"]) {
      await go(address);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(360);
    }
    const redness = () =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(await redness()).toBeLessThan(64);
    await page.getByLabel("light and dark").click();
    expect(await redness()).toBeGreaterThan(192);
  });
});
