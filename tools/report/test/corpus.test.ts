import { expect, it } from "vitest";
import { describeInChromium } from "../../../test/support/browser.ts";
import { describeCorpus } from "../../../test/support/corpus.ts";
import { openReport, SECTIONS } from "./support.ts";

describeCorpus("yacc", "the report of a real grammar", (corpus) => {
  const spec = (name: string) => [{ name, text: corpus.text(name) }];

  describeInChromium("in Chromium", (browser) => {
    it("draws a small part of PostgreSQL's at a time, and finds any state", async () => {
      const { page, go, texts } = await openReport(browser(), spec("postgresql.y"), "states/6091");
      expect(await texts("h1")).toEqual(["State 6091"]);
      for (const address of ["states/0", "rules/a_expr", ...SECTIONS]) {
        await go(address);
        expect(await page.locator("main *").count(), address).toBeLessThan(10_000);
      }
      expect(await texts(".count")).toEqual(["6,092 states"]);
      await page.fill("input", "LOCK_P • opt_table");
      expect(await texts("code.input")).toEqual(["LOCK_P •"]);
    });

    it("draws two different trees for each cause of awk's 129 conflicts", async () => {
      const { page, go, texts } = await openReport(browser(), spec("awk.y"), "overview");
      const causes = await texts("a[href^='#conflicts/']");
      const sizes = causes.map((cause) => Number.parseInt(cause, 10) || 1);
      expect(sizes.reduce((sum, size) => sum + size)).toBe(129);
      for (const index of causes.keys()) {
        await go(`conflicts/${index + 1}`);
        const trees = await page
          .locator(".derivation")
          .evaluateAll((all) => all.map((tree) => tree.innerHTML));
        expect(new Set(trees).size).toBe(2);
      }
    });
  });
});
