import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { watchCardRenders } from "./support/card-renders.ts";
import { type Box, boxOf, cardOf, encloses, inSight, signIn, test } from "./support/fixtures.ts";

const PURPLE = ["rgb(109, 40, 217)", "rgb(237, 233, 254)"];
const GREY = ["rgb(82, 82, 91)", "rgb(228, 228, 231)"];
const DARK_PURPLE = ["rgb(221, 214, 254)", "rgb(76, 29, 149)"];

const badgeColours = (card: Locator): Promise<string[]> =>
  card.getByText("REMOTE").evaluate((badge) => {
    const { color, backgroundColor } = getComputedStyle(badge);
    return [color, backgroundColor];
  });

async function drag(page: Page, from: { x: number; y: number }, dx: number, dy: number): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  // The drag starts with the first move past its threshold.
  await page.mouse.move(from.x + 5, from.y);
  await page.mouse.move(from.x + 5 + dx, from.y + dy, { steps: 5 });
  await page.mouse.up();
}

const grip = ({ x, y }: Box) => ({ x: x + 50, y: y + 20 });

test("a card appears without a reload, and its badge turns grey and purple again", async ({ page, product, org }) => {
  await signIn(page, product.url, org.token);
  await page.getByText("No agents yet").waitFor();
  const agent = await org.addAgent("Scout", { role: "Researcher" });
  const card = cardOf(page, agent);
  await card.getByText("Waiting to connect").waitFor();
  expect(await inSight(page, card)).toBe(true);
  expect(await badgeColours(card)).toEqual(GREY);

  const stop = agent.stayOnline({ current_task: "Reading the changelog", active_tasks: 1 });
  await expect.poll(() => card.innerText()).toMatch(/Researcher.*Reading the changelog\s+\d+s\s+Working/s);
  await expect.poll(() => badgeColours(card)).toEqual(PURPLE);

  await stop();
  await card.getByText("Offline · seen just now").waitFor();
  expect(await badgeColours(card)).toEqual(GREY);
  await org.api("POST", `/workspaces/${agent.id}/a2a`, {
    method: "message/send",
    params: { message: { parts: [{ kind: "text", text: "Hello" }] } },
  });
  await card.getByText("1 queued").waitFor();
  const counts = page.getByRole("list", { name: "Fleet counts" }).getByRole("listitem");
  expect(await counts.allTextContents()).toEqual([
    "1 agent",
    "1 needs attention",
    "0 working",
    "0 online",
    "1 offline",
  ]);

  agent.stayOnline();
  await expect.poll(() => badgeColours(card)).toEqual(PURPLE);
  await page.getByRole("button", { name: "Account and theme" }).click();
  await page.getByRole("menuitemradio", { name: "Dark" }).click();
  await page.reload();
  await expect.poll(() => badgeColours(card)).toEqual(DARK_PURPLE);
});

test("dragged cards, a dragged team and the viewport are where they were left", async ({ page, product, org }) => {
  const lead = await org.addAgent("Lead", { canvas: { x: 100, y: 100 } });
  const dev = await org.addAgent("Dev", { parent_id: lead.id, canvas: { x: 100, y: 300 } });
  const solo = await org.addAgent("Solo");
  const positions = async () => (await org.api("GET", "/workspaces")).map(({ x, y }: Box) => [x, y]);
  await signIn(page, product.url, org.token);
  await cardOf(page, dev).waitFor();

  await drag(page, grip(await boxOf(cardOf(page, dev))), -120, 60);
  await expect.poll(async () => (await positions())[1]).toEqual([-20, 360]);
  await drag(page, grip(await boxOf(page.locator("[data-team-id]"))), -30, -10);
  await expect
    .poll(async () => (await positions()).slice(0, 2))
    .toEqual([
      [70, 90],
      [-50, 350],
    ]);
  expect(await page.getByRole("complementary").count()).toBe(0);

  await drag(page, { x: 1100, y: 700 }, 40, 20);
  const boxes = () => Promise.all([lead, dev, solo].map((agent) => boxOf(cardOf(page, agent))));
  const left = await boxes();
  await expect.poll(() => org.api("GET", "/canvas/viewport")).toMatchObject({ x: (left[0]?.x ?? 0) - 70 });
  await page.reload();
  await cardOf(page, dev).waitFor();
  expect(await boxes()).toEqual(left);
});

test("the fleet is in sight whatever viewport was saved, and so are a newcomer and the selection", async ({
  page,
  product,
  org,
}) => {
  const first = await org.addAgent("First");
  await org.api("PUT", "/canvas/viewport", { x: -90_000, y: 0, zoom: 1 });
  await signIn(page, product.url, org.token);
  expect(await inSight(page, cardOf(page, first))).toBe(true);
  const far = await org.addAgent("Far", { canvas: { x: 2400, y: 300 } });
  await expect.poll(() => inSight(page, cardOf(page, far))).toBe(true);
  await cardOf(page, far).click();
  await page.getByRole("complementary", { name: "Far" }).waitFor();
  await expect.poll(() => inSight(page, cardOf(page, far))).toBe(true);
});

test("hundreds of cards nest rightly with children listed first, and a heartbeat renders one", async ({
  page,
  product,
  org,
}) => {
  const members = [];
  for (let i = 0; i < 290; i++) members.push(await org.addAgent(`Member ${i}`));
  const leads = await Promise.all(Array.from({ length: 10 }, (_, i) => org.addAgent(`Lead ${i}`)));
  const leadOf = (index: number): string => leads[index % leads.length]?.id ?? "";
  for (const [i, { id }] of members.entries()) await org.api("PATCH", `/workspaces/${id}`, { parent_id: leadOf(i) });
  const rendered = await watchCardRenders(page);
  await signIn(page, `${product.url}/?view=canvas`, org.token);
  await expect.poll(() => page.getByRole("button", { name: /^Team of Lead \d 30 agents$/ }).count()).toBe(10);
  expect(await inSight(page, page.locator(`[data-team-id="${leadOf(9)}"]`))).toBe(true);

  // Cards are drawn from 30% zoom, and only near the screen.
  await org.api("PUT", "/canvas/viewport", { x: 0, y: 0, zoom: 0.3 });
  await page.setViewportSize({ width: 2200, height: 1400 });
  await page.reload();
  await expect.poll(() => page.locator("[data-agent-id]").count()).toBe(300);

  const boxesBy = (attribute: string): Promise<Record<string, Box>> =>
    page
      .locator(`[${attribute}]`)
      .evaluateAll(
        (all, key) => Object.fromEntries(all.map((e) => [e.getAttribute(key), e.getBoundingClientRect().toJSON()])),
        attribute,
      );
  const [cards, frames] = [await boxesBy("data-agent-id"), await boxesBy("data-team-id")];
  const framesAround = (id: string) => Object.entries(frames).filter(([, frame]) => encloses(frame, cards[id] as Box));
  expect(members.map(({ id }) => framesAround(id).map(([lead]) => lead))).toEqual(members.map((_, i) => [leadOf(i)]));

  expect(await rendered()).toHaveLength(300);
  const [busy] = members;
  busy.stayOnline({ current_task: "Reading" });
  await cardOf(page, busy).getByText("Working").waitFor();
  expect(await rendered()).toEqual([busy.id]);
});

test("pausing and resuming show on the card, and removal names the team first", async ({ page, product, org }) => {
  const lead = await org.addAgent("Lead");
  const dev = await org.addAgent("Dev", { parent_id: lead.id });
  await signIn(page, product.url, org.token);
  await cardOf(page, lead).click();
  await page.getByRole("button", { name: "Pause", exact: true }).click();
  await cardOf(page, dev).getByText("Paused").waitFor();
  await page.getByRole("button", { name: "Resume" }).click();
  await cardOf(page, dev).getByText("Starting").waitFor();

  await page.getByRole("button", { name: "More actions" }).click();
  await page.getByRole("menuitem", { name: "Remove" }).click();
  expect(await page.getByRole("dialog").getByRole("listitem").innerText()).toBe("Dev");
  await page.getByRole("button", { name: "Remove 2 agents" }).click();
  await page.getByText("No agents yet").waitFor();
  expect(await org.api("GET", "/workspaces")).toEqual([]);
  await page.getByRole("button", { name: "Connect an agent" }).last().click();
  await page.getByRole("dialog", { name: "Connect an agent" }).waitFor();
});
