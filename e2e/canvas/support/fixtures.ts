import type { Browser, Locator, Page } from "playwright-core";
import { test as base, expect } from "vitest";
import { type Product, startProduct } from "../../support/product.ts";
import { launchChromium } from "./chromium.ts";
import { clientFor, type Org, orgAt } from "./org.ts";

interface Fixtures {
  browser: Browser;
  product: Product;
  /** An org of the test's own, so that the tests of a file can share one server. */
  org: Org;
  /** Console errors that the test provokes on purpose. Any other fails it. */
  expectedErrors: RegExp[];
  page: Page;
}

export const test = base.extend<Fixtures>({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const browser = await launchChromium();
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],
  product: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const product = await startProduct({ env: { FLOTILLA_OFFLINE_AFTER_SECS: "2" } });
      await use(product);
      await product.stop();
    },
    { scope: "file" },
  ],
  async org({ product }, use) {
    const { admin_token } = await clientFor(product.url, product.adminToken)("POST", "/orgs", { name: "Acme" });
    await use(orgAt(product.url, admin_token));
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above
  expectedErrors: ({}, use) => use([]),
  async page({ browser, expectedErrors }, use) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
    const page = await context.newPage();
    const errors: string[] = [];
    page.setDefaultTimeout(20_000);
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.addInitScript(
      `addEventListener("securitypolicyviolation", (e) => console.error("CSP", e.violatedDirective, e.blockedURI))`,
    );
    await use(page);
    await context.close();
    expect(errors.filter((error) => !expectedErrors.some((pattern) => pattern.test(error)))).toEqual([]);
  },
});

export const untilLive = (page: Page): Promise<void> =>
  page.getByRole("status", { name: "Connection" }).getByText("Live").waitFor();

export async function signIn(page: Page, url: string, token: string): Promise<void> {
  await page.goto(url);
  await page.getByLabel("Token").fill(token);
  await page.getByRole("button", { name: "Sign in" }).click();
  await untilLive(page);
}

export const cardOf = (page: Page, { id }: { id: string }): Locator => page.locator(`[data-agent-id="${id}"]`);

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export async function boxOf(locator: Locator): Promise<Box> {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on the page`);
  return box;
}

export const encloses = (outer: Box, inner: Box): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

export async function inSight(page: Page, locator: Locator): Promise<boolean> {
  return encloses(await boxOf(page.getByRole("region", { name: "Fleet canvas" })), await boxOf(locator));
}
