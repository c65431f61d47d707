import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { textMessage } from "../support/http.ts";
import { expectAccessible } from "./support/accessible.ts";
import { boxOf, cardOf, encloses, inSight, signIn, test } from "./support/fixtures.ts";
import type { Agent, Org } from "./support/org.ts";

const button = (page: Page, name: string | RegExp): Locator => page.getByRole("button", { name, exact: true });
const frameOf = (page: Page, { id }: Agent): Locator => page.locator(`[data-team-id="${id}"]`);
const stored = (org: Org, { id }: Agent) => org.api("GET", `/workspaces/${id}`);
const places = async (org: Org) => (await org.api("GET", "/workspaces")).map(({ x, y }) => [x, y]);

/** Lead over Dev and Ops, with Solo beside them. */
async function smallFleet(org: Org) {
  const lead = await org.addAgent("Lead", { canvas: { x: 250, y: 100 } });
  const dev = await org.addAgent("Dev", { parent_id: lead.id, canvas: { x: 100, y: 300 } });
  const ops = await org.addAgent("Ops", { parent_id: lead.id, canvas: { x: 420, y: 300 } });
  const solo = await org.addAgent("Solo", { canvas: { x: 900, y: 100 } });
  return { lead, dev, ops, solo };
}

/** Picks up a card and holds it over a point. */
async function carry(page: Page, card: Locator, to: { x: number; y: number }): Promise<void> {
  const { x, y } = await boxOf(card);
  await page.mouse.move(x + 30, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 35, y + 20);
  await page.mouse.move(to.x + 30, to.y + 20, { steps: 2 });
}

test("teams are nested by drag, collapsed and tidied, with Undo and a refused cycle", async ({
  page,
  product,
  org,
}) => {
  const { lead, dev, ops, solo } = await smallFleet(org);
  const original = await places(org);
  await signIn(page, product.url, org.token);
  const preview = () => page.locator("[data-drop-preview] p").allTextContents();

  await carry(page, cardOf(page, solo), await boxOf(frameOf(page, lead)));
  await expect.poll(preview).toEqual(["Move into Lead’s team", "Gains contact with Dev and Ops"]);
  await page.mouse.up();
  await page.getByText("Moved Solo into Lead’s team.").waitFor();
  expect((await stored(org, solo)).parent_id).toBe(lead.id);
  expect(encloses(await boxOf(frameOf(page, lead)), await boxOf(cardOf(page, solo)))).toBe(true);
  await button(page, "Undo").click();
  await expect.poll(() => stored(org, solo)).toMatchObject({ parent_id: null, x: 900, y: 100 });
  expect(await places(org)).toEqual(original);

  await carry(page, cardOf(page, lead), await boxOf(cardOf(page, dev)));
  await expect.poll(preview).toEqual(["Lead cannot move under Dev, which reports to it."]);
  await page.mouse.up();
  await page.getByRole("alert").getByText("Nothing was moved. Lead cannot move under Dev").waitFor();
  expect(await places(org)).toEqual(original);

  const beside = await boxOf(cardOf(page, solo));
  await carry(page, cardOf(page, ops), { x: beside.x, y: beside.y + 200 });
  await expect.poll(preview).toEqual(["Move out of Lead’s team", "Gains contact with Solo", "Loses contact with Dev"]);
  await page.mouse.up();
  await page.getByText("Moved Ops to the top level.").waitFor();
  expect((await stored(org, ops)).parent_id).toBe(null);

  const untidy = await places(org);
  await button(page, "Tidy").click();
  await page.getByText("Tidied the canvas.").waitFor();
  const tidy = await places(org);
  expect(tidy).not.toEqual(untidy);
  await button(page, "Undo").click();
  await expect.poll(() => places(org)).toEqual(untidy);
  await button(page, "Tidy").click();
  await expect.poll(() => places(org)).toEqual(tidy);

  dev.stayOnline({ error_rate: 1, sample_error: "Out of disk" });
  await button(page, "Collapse Lead’s team").click();
  await expect.poll(async () => (await stored(org, lead)).collapsed).toBe(true);
  await page.reload();
  await expect.poll(() => frameOf(page, lead).innerText()).toMatch(/Degraded\s+2 agents · 1 degraded$/);
  expect(await cardOf(page, dev).count()).toBe(0);
  await button(page, "Expand Lead’s team").click();
  const drawnAt = (agent: Agent) =>
    cardOf(page, agent).evaluate(({ parentElement }) => parentElement.style.transform.match(/-?[\d.]+/g).map(Number));
  expect(await Promise.all([lead, dev, ops, solo].map(drawnAt))).toEqual(tidy);
});

test("messages show as edges: queued, in a burst, failed, and into a collapsed team", async ({
  page,
  product,
  org,
}) => {
  const { lead, dev, ops, solo } = await smallFleet(org);
  await signIn(page, product.url, org.token);
  await page.evaluate(() => {
    const animate = Element.prototype.animate;
    window.dots = 0;
    Element.prototype.animate = function (...args) {
      window.dots++;
      return animate.apply(this, args);
    };
  });
  const send = (from: Agent, to: Agent) => from.api("POST", `/workspaces/${to.id}/a2a`, textMessage("Hello"));
  const stroke = (edge: Locator) => edge.locator("[stroke=currentColor]");
  async function answer(state: string): Promise<void> {
    const { messages } = await ops.api("POST", `/workspaces/${ops.id}/inbox/receive`, { wait_secs: 0 });
    await ops.api("POST", `/workspaces/${ops.id}/inbox/${messages[0].task_id}/reply`, { text: "Done", state });
  }

  await send(dev, ops);
  expect(await stroke(button(page, "Dev to Ops, 1 message, 1 queued")).getAttribute("stroke-dasharray")).toBe("4.5");
  await send(dev, ops);
  await button(page, "Dev to Ops, 2 messages, 2 queued").waitFor();
  await expect.poll(() => page.evaluate("dots")).toBe(2);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.locator("[data-dots]").waitFor({ state: "detached" });
  await answer("completed");
  await answer("failed");
  const failed = button(page, "Dev to Ops, 2 messages, 1 failed");
  expect(await stroke(failed).evaluate((line) => getComputedStyle(line).stroke)).toBe("rgb(196, 32, 32)");
  await send(solo, lead);
  const other = button(page, "Solo to Lead, 1 message, 1 queued");
  await other.waitFor();
  await expectAccessible(page);

  await page.locator("[data-edge-label]", { hasText: "Failed" }).click();
  await page.getByRole("complementary", { name: "Ops" }).waitFor();
  expect(Object.fromEntries(new URL(page.url()).searchParams)).toEqual({
    agent: ops.id,
    tab: "activity",
    peer: dev.id,
  });
  expect(await other.getAttribute("stroke-opacity")).toBe("0.15");

  await button(page, "Collapse Lead’s team").click();
  await button(page, "Solo to Lead’s team, 1 message, 1 queued").waitFor();
  expect(await page.locator("[data-edge]").count()).toBe(1);
  expect(await page.evaluate("dots")).toBe(2);
});

test("the keyboard travels, moves, selects, opens, enters teams and zooms", async ({ page, product, org }) => {
  const { lead, dev, ops, solo } = await smallFleet(org);
  const role = "Reviews every change to the billing service before it ships";
  await org.api("PATCH", `/workspaces/${dev.id}`, { role });
  await solo.api("POST", `/workspaces/${solo.id}/approvals`, { action: "Deploy", reason: "It is ready" });
  await signIn(page, product.url, org.token);
  const focused = () =>
    page.evaluate(() => (document.activeElement.ariaLabel ?? document.activeElement.textContent).split(",")[0]);
  async function press(key: string, thenFocused: string): Promise<void> {
    await page.keyboard.press(key);
    await expect.poll(focused).toBe(thenFocused);
  }

  await button(page, "Zoom out").waitFor();
  await page.locator('[data-stop][tabindex="0"]').focus();
  await press("ArrowRight", "Solo");
  await press("ArrowDown", "Ops");
  await press("ArrowLeft", "Dev");
  await page.getByRole("tooltip").getByText(role).waitFor();
  await press("Tab", "Zoom out");
  await press("Shift+Tab", "Dev");

  await press("Shift+ArrowDown", "Dev");
  await press("Shift+ArrowLeft", "Dev");
  await expect.poll(() => stored(org, dev)).toMatchObject({ x: 80, y: 320 });
  await press("Space", "Dev");
  await button(page, "Dev, remote, waiting to connect, selected").waitFor();
  await press("Space", "Dev");
  expect(await page.getByRole("complementary").count()).toBe(0);

  await press("]", "Dev");
  await cardOf(page, solo).waitFor({ state: "detached" });
  expect(new URL(page.url()).searchParams.get("team")).toBe(lead.id);
  await press("[", "Dev");
  await cardOf(page, solo).getByRole("button", { name: "Needs approval", exact: true }).waitFor();

  for (let step = 0; step < 3; step++) await press("-", "Dev");
  await expect.poll(() => cardOf(page, dev).innerText()).toMatch(/^Dev\s+REMOTE\s+Waiting to connect$/);
  for (let step = 0; step < 3; step++) await page.keyboard.press("-");
  await expect.poll(focused).toMatch(/^Team of.*Lead.*3 agents/);
  expect(await cardOf(page, dev).count()).toBe(0);
  await expectAccessible(page);
  await press("1", "Lead");
  for (let step = 0; step < 3; step++) await press("+", "Lead");
  await page.locator("[data-minimap]").waitFor();
  await press("ArrowDown", "Ops");
  await page.keyboard.press("Enter");
  await page.getByRole("complementary", { name: "Ops" }).waitFor();
  await expect.poll(() => inSight(page, cardOf(page, ops))).toBe(true);

  await page.goto(`${product.url}/?q=billing`);
  await page.getByRole("status").getByText("1 of 4 agents").waitFor();
  await button(page, "Fit the fleet").click();
  await expect.poll(() => page.locator('[data-excluded="true"]').allInnerTexts()).toEqual(["Lead", "Ops", "Solo"]);
});

test("two fingers pinch and one pans, even from a card", async ({ browser, product, org }) => {
  const solo = await org.addAgent("Solo");
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  await signIn(page, `${product.url}/?view=canvas`, org.token);
  const screen = await page.context().newCDPSession(page);
  async function swipe(...steps: { x: number; y: number }[][]): Promise<void> {
    for (const [index, touchPoints] of steps.entries()) {
      await screen.send("Input.dispatchTouchEvent", { type: index === 0 ? "touchStart" : "touchMove", touchPoints });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  const before = await boxOf(cardOf(page, solo));
  const y = Math.round(before.y) + 40;
  await swipe([{ x: 180, y }], [{ x: 180, y: y - 100 }]);
  await expect.poll(async () => (await boxOf(cardOf(page, solo))).y).toBe(before.y - 100);
  const apart = (gap: number) => [-gap, gap].map((dx) => ({ x: 180 + dx, y: y - 100 }));
  await swipe(apart(100), apart(50));
  await expect.poll(async () => (await boxOf(cardOf(page, solo))).width).toBeCloseTo(before.width / 2);
  expect(await places(org)).toEqual([[0, 0]]);
  await page.close();
});
