import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect } from "vitest";

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** A colour caught halfway through a fade would fail the contrast rule. */
const SETTLE = `Promise.allSettled(document.getAnimations()
  .filter((animation) => animation instanceof CSSTransition || animation.animationName === "appear")
  .map((animation) => animation.finished))`;

/** Runs axe's WCAG 2.2 AA rules on the page as it stands, in the light theme and then in the dark. */
export async function expectAccessible(page: Page): Promise<void> {
  // Evaluated and not added as a script, which the Content-Security-Policy would refuse.
  if (!(await page.evaluate(`"axe" in window`))) await page.evaluate(axe.source);
  const chosen = await page.evaluate<string>("document.documentElement.dataset.theme");
  for (const theme of ["light", "dark"]) {
    // Only colours differ between the themes.
    const runOnly = theme === "light" ? TAGS : ["color-contrast", "link-in-text-block"];
    const options = JSON.stringify({ runOnly, resultTypes: ["violations"], preload: false });
    await page.evaluate(`document.documentElement.dataset.theme = "${theme}"; ${SETTLE}.then(() => {})`);
    const violations = await page.evaluate<axe.Result[]>(`axe.run(document, ${options}).then((r) => r.violations)`);
    const faults = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${theme}, ${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
    );
    expect(faults).toEqual([]);
  }
  await page.evaluate(`document.documentElement.dataset.theme = "${chosen}"`);
}
