import type { Page } from "playwright-core";

/** What axe-core finds in a part of the page, a line for each element. */
export async function axeViolations(page: Page, selector = "html"): Promise<string[]> {
  if (await page.evaluate(() => !("axe" in window)))
    await page.addScriptTag({ path: require.resolve("axe-core/axe.min.js") });
  return page.evaluate(async (within) => {
    // A colour that is still fading in would count as low contrast.
    const finite = document
      .getAnimations()
      .filter((motion) => motion.effect?.getTiming().iterations !== Infinity);
    await Promise.allSettled(finite.map((motion) => motion.finished));
    // Only an experimental rule reads preloaded style sheets, and no selector is reported here.
    const options = { resultTypes: ["violations"], selectors: false, preload: { assets: ["media"] } };
    const { violations } = await (window as any).axe.run(within, options);
    return violations.flatMap(({ id, nodes }: any) =>
      nodes.map((node: any) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
    );
  }, selector);
}
