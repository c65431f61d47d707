import type { Page } from "playwright-core";

/**
 * Stands in for React's devtools, which React tells of each commit even in a production build. A card counts if any
 * component in it ran, whether or not the DOM changed.
 */
const HOOK = `{
  const PERFORMED_WORK = 1;
  const rendered = (window.renderedCards = new Set());
  const visit = (fiber, card) => {
    const before = fiber.alternate;
    const isCard = typeof fiber.type === "string" && fiber.stateNode.classList.contains("react-flow__node-card");
    if (isCard) card = fiber.stateNode.dataset.id;
    const ran = !before || fiber.flags & PERFORMED_WORK || (isCard && fiber.memoizedProps !== before.memoizedProps);
    if (card && ran) rendered.add(card);
    if (fiber.child !== before?.child) for (let child = fiber.child; child; child = child.sibling) visit(child, card);
  };
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: (_, root) => visit(root.current),
  };
}`;

/** Call it before the page loads. The function that it gives lists the cards rendered since it was last called. */
export async function watchCardRenders(page: Page): Promise<() => Promise<string[]>> {
  await page.addInitScript(HOOK);
  return () => page.evaluate("{ const ids = [...renderedCards]; renderedCards.clear(); ids }");
}
