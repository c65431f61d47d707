import { readFile } from "node:fs/promises";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { expectAccessible } from "./support/accessible.ts";
import { boxOf, cardOf, signIn, test, untilLive } from "./support/fixtures.ts";
import { type Org, orgAt } from "./support/org.ts";

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
const query = (page: Page) => Object.fromEntries(new URL(page.url()).searchParams);
const focused = (page: Page) => page.evaluate<string>("document.activeElement.ariaLabel");
const names = (page: Page) =>
  page
    .getByRole("region", { name: "Fleet table" })
    .locator("[data-agent-id]")
    .evaluateAll((all) => all.map((row) => row.ariaLabel?.split(",")[0]).join(" "));
const states = async (org: Org, field: string) =>
  Object.fromEntries((await org.api("GET", "/workspaces")).map((agent) => [agent.name, agent[field]]));
const results = (page: Page) => page.getByRole("list", { name: "Results" }).getByRole("listitem").allTextContents();

/** Research leads Scout and Writer. Nobody has connected, and a message waits for Zed. */
async function crew(org: Org) {
  const lead = await org.addAgent("Research");
  const scout = await org.addAgent("Scout", { parent_id: lead.id, role: "Finds sources" });
  const writer = await org.addAgent("Writer", { parent_id: lead.id });
  const zed = await org.addAgent("Zed");
  await org.send(zed, "Anyone?");
  return { lead, scout, writer, zed };
}

test("counts filter the table, rows hold still, and bulk actions give a result per agent", async ({
  page,
  product,
  org,
  expectedErrors,
}) => {
  const { lead, writer, zed } = await crew(org);
  await signIn(page, `${product.url}/?view=table`, org.token);
  await expect.poll(() => names(page)).toBe("Zed Research Scout Writer");

  await cardOf(page, zed).hover();
  await writer.api("POST", `/workspaces/${writer.id}/approvals`, { action: "Publish" });
  await page.getByText("Order held").waitFor();
  expect(await names(page)).toBe("Zed Research Scout Writer");
  await button(page, "2 need attention").click();
  await expect.poll(() => names(page)).toBe("Writer Zed");
  expect([query(page), await page.title()]).toEqual([{ view: "table", filter: "attention" }, "(2) Acme · Flotilla"]);
  await page.getByRole("region", { name: "Announcements" }).getByText("Approval asked by Writer.").waitFor();

  await button(page, "Views").click();
  await page.getByLabel("Name of this view").fill("Urgent");
  await page.keyboard.press("Enter");
  await page.goBack();
  await expect.poll(() => names(page)).toBe("Writer Zed Research Scout");
  await button(page, "Name").click();
  await button(page, "Name").click();
  await button(page, "Group by team").click();
  await page.reload();
  await expect.poll(() => names(page)).toBe("Writer Scout Research Zed");

  await page.getByLabel("Select all in Research").check();
  await expectAccessible(page);
  await button(page, "Pause").click();
  await expect
    .poll(() => results(page))
    .toEqual(["ResearchPaused, with 2 in its team", "WriterPaused with Research", "ScoutPaused with Research"]);
  await button(page, "Done").click();
  expect(await states(org, "status")).toEqual({
    Research: "paused",
    Scout: "paused",
    Writer: "paused",
    Zed: "awaiting_agent",
  });

  expectedErrors.push(/409/);
  await button(page, "3 paused").waitFor();
  await button(page, "Clear the selection").click();
  await page.getByLabel("Select Scout").check();
  await page.getByLabel("Select Zed").check();
  await button(page, "Resume").click();
  await expect
    .poll(() => results(page))
    .toEqual(['ScoutIts ancestor "Research" is paused; resume that first.', "ZedNot paused"]);
  await button(page, "Done").click();

  await button(page, "Move to team…").click();
  await page.getByRole("radio", { name: "Research" }).check();
  await page.getByText("Gains contact with Scout and Writer.").waitFor();
  await button(page, "Move").click();
  await expect.poll(() => results(page)).toEqual(["ScoutAlready there", "ZedMoved"]);
  await button(page, "Done").click();
  expect((await states(org, "parent_id")).Zed).toBe(lead.id);

  await button(page, "Views").click();
  await button(page, "Urgent").click();
  await expect.poll(() => names(page)).toBe("Writer Zed");
});

test("the palette and the keys reach everything, and single keys can be switched off", async ({
  page,
  product,
  org,
}) => {
  const { lead, scout } = await crew(org);
  await signIn(page, product.url, org.token);
  await cardOf(page, scout).waitFor();
  const palette = page.getByRole("dialog", { name: "Command palette" });
  async function choose(text: string, option: string) {
    await page.keyboard.press("Control+k");
    await palette.getByRole("combobox").fill(text);
    await palette.getByRole("option", { name: option, selected: true }).waitFor();
    await page.keyboard.press("Enter");
    await palette.waitFor({ state: "detached" });
  }

  await page.keyboard.type("gt");
  await page.getByRole("table", { name: "Agents" }).waitFor();
  await page.keyboard.type("/sources");
  await expect.poll(() => names(page)).toBe("Scout");
  expect(await page.getByRole("dialog").count()).toBe(0);
  await page.keyboard.press("Escape");
  await expect.poll(() => names(page)).toBe("Zed Research Scout Writer");
  for (const key of ["ArrowDown", "ArrowDown", "]"]) await page.keyboard.press(key);
  await page.getByRole("navigation", { name: "Team" }).getByText("Research").waitFor();
  expect([await names(page), query(page).team]).toEqual(["Research Scout Writer", lead.id]);
  for (const key of ["[", "Space"]) await page.keyboard.press(key);
  await page.getByText("1 selected").waitFor();
  expect(query(page).agent).toBeUndefined();
  for (const key of ["Escape", "m"]) await page.keyboard.press(key);
  await expect.poll(() => focused(page)).toBe("Message");
  await page.keyboard.press("Escape");
  await expect.poll(() => focused(page)).toMatch(/^Research/);

  await choose("sco", "Scout");
  await page.getByRole("complementary", { name: "Scout" }).waitFor();
  await page.keyboard.press("Control+k");
  await palette
    .getByRole("group", { name: "Scout" })
    .getByRole("option", { name: "Message", selected: true })
    .waitFor();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await palette.waitFor({ state: "detached" });
  expect(query(page).agent).toBe(scout.id);
  await choose("pause", "Pause");
  await page.getByText("Scout: Paused").waitFor();
  expect((await states(org, "status")).Scout).toBe("paused");
  await choose("dark", "Dark theme");
  await expect.poll(() => page.evaluate("document.documentElement.dataset.theme")).toBe("dark");

  await page.keyboard.press("?");
  await page.getByLabel("Use single-key shortcuts").uncheck();
  await page.reload();
  await untilLive(page);
  expect(await page.evaluate("document.documentElement.dataset.theme")).toBe("dark");
  await page.keyboard.type("cgc");
  expect([await page.getByRole("dialog").count(), query(page).view]).toEqual([0, "table"]);
  await choose("connect an", "Connect an agent");
  await page.getByRole("dialog", { name: "Connect an agent" }).waitFor();
});

test("a large fleet opens on the table, which renders only the rows in sight", async ({ page, product, org }) => {
  for (let batch = 0; batch < 21; batch++) {
    await Promise.all(Array.from({ length: 10 }, (_, n) => org.addAgent(`Worker ${batch * 10 + n + 1}`)));
  }
  await signIn(page, product.url, org.token);
  await button(page, /^Worker 1,/).focus();
  await page.keyboard.press("End");
  await expect.poll(() => focused(page)).toMatch(/^Worker 210,/);
  await button(page, /^Worker 205,/).waitFor();
  expect(await page.getByRole("row").count()).toBeLessThan(40);
  expect((await boxOf(button(page, "Name"))).y).toBeGreaterThan(80);
  expect(query(page)).toEqual({});
});

test("on a phone the fleet is a list, and a thumb can approve and pause", async ({ page, product, org }) => {
  const { writer } = await crew(org);
  await org.addAgent("Antidisestablishmentarianism".repeat(4));
  const { approval_id } = await writer.api("POST", `/workspaces/${writer.id}/approvals`, { action: "Publish" });
  await page.setViewportSize({ width: 360, height: 740 });
  async function expectFit() {
    const misfits = await page
      .locator("button:not(.underline), input:not([type=checkbox], [type=radio]), select, label:has(input)")
      .evaluateAll((all) =>
        all
          .filter((control) => control.checkVisibility() && !control.closest("[inert]"))
          .filter((control) => {
            const { width, height, right } = control.getBoundingClientRect();
            return width < 44 || height < 44 || right > 360;
          })
          .map((control) => control.outerHTML),
      );
    expect([misfits, await page.evaluate("document.documentElement.scrollWidth")]).toEqual([[], 360]);
  }

  await signIn(page, product.url, org.token);
  await expect.poll(() => names(page)).toMatch(/^Writer Research Scout Zed Anti/);
  await page.getByLabel("Select Zed").check();
  await expectFit();
  await expectAccessible(page);
  await button(page, "Move to team…").click();
  expect(await boxOf(page.getByRole("dialog"))).toEqual({ x: 0, y: 0, width: 360, height: 740 });
  await expectFit();
  await button(page, "Cancel").click();
  await button(page, "Pause").click();
  await page.getByText("Zed: Paused").waitFor();

  await button(page, "1 approval waiting").click();
  await button(page, "Approve").waitFor();
  await expectFit();
  await button(page, "Approve").click();
  await page.getByText("Nothing is waiting").waitFor();
  expect((await org.api("GET", `/workspaces/${writer.id}/approvals/${approval_id}`)).status).toBe("approved");
});

test("the operator creates an org and sees only that one: list, stream, chart and downloads", async ({
  page,
  product,
  org,
}) => {
  const operator = orgAt(product.url, product.adminToken);
  await operator.addAgent("Home");
  await signIn(page, `${product.url}/?view=table`, product.adminToken);
  await button(page, "Org: Default").click();
  await page.getByRole("menuitem", { name: "New org…" }).click();
  await page.getByRole("dialog").getByLabel("Name").fill("Globex");
  await page.keyboard.press("Enter");
  await button(page, "Show token").click();
  const globex = orgAt(product.url, await page.getByRole("dialog").locator("code").innerText());
  await button(page, "Open the org").click();
  await page.getByText("No agents yet").waitFor();
  await button(page, "Table").click();

  await operator.addAgent("Later");
  await org.addAgent("Stranger");
  const agent = await globex.addAgent("Clerk");
  await expect.poll(() => names(page)).toBe("Clerk");
  const path = `/workspaces/${agent.id}`;
  for (const state of ["completed", "completed", "failed"]) {
    await agent.api("POST", `${path}/inbox/${await globex.send(agent, "Count")}/reply`, { text: "Done", state });
  }
  await button(page, /^Throughput/).click();
  await page.getByRole("img", { name: "3 tasks ended in the last hour: 2 completed, 1 failed" }).waitFor();
  await page.keyboard.press("Escape");

  const form = new FormData();
  form.append("files", new File(["Globex only"], "ledger.txt"));
  const { files } = await agent.api("POST", `${path}/chat/uploads`, form);
  await agent.api("POST", `${path}/notify`, {
    message: "Here",
    attachments: [{ uri: files[0].uri, name: "ledger.txt" }],
  });
  await cardOf(page, agent).click();
  await page.getByRole("tab", { name: "Chat" }).click();
  await page.reload();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "ledger.txt" }).click(),
  ]);
  expect(await readFile(await download.path(), "utf8")).toBe("Globex only");

  await button(page, "Org: Globex").click();
  await page.getByRole("menuitemradio", { name: "Default" }).click();
  await button(page, "Org: Default").waitFor();
  await button(page, "Table").click();
  await expect.poll(() => names(page)).toBe("Home Later");
});

test("a token made on the page signs in a viewer, who has no control until it is revoked", async ({
  page,
  browser,
  product,
  org,
}) => {
  const { writer } = await crew(org);
  await writer.api("POST", `/workspaces/${writer.id}/approvals`, { action: "Publish" });
  await Promise.all(Array.from({ length: 50 }, (_, x) => org.api("PUT", "/canvas/viewport", { x, y: 0, zoom: 1 })));
  await signIn(page, `${product.url}/?page=secrets`, org.token);
  await button(page, "Add secret").click();
  await page.getByLabel("Name").fill("SHARED_KEY");
  await page.getByLabel("Value").fill("s3cret");
  await button(page, "Save").click();
  await button(page, "Delete SHARED_KEY").waitFor();
  expect(await writer.api("GET", `/workspaces/${writer.id}/secrets/values`)).toEqual({ SHARED_KEY: "s3cret" });

  await button(page, "Org tokens").click();
  await button(page, "New token").click();
  await page.getByLabel("Name").fill("Auditor");
  await page.getByLabel("Scope").selectOption("caller");
  await button(page, "Create token").click();
  await page.getByRole("alert").getByText("Pick at least one agent").waitFor();
  await expectAccessible(page);
  await page.getByLabel("Scope").selectOption("viewer");
  await page.getByLabel("Expires").selectOption("In 1 day");
  await button(page, "Create token").click();
  await button(page, "Show token").click();
  const token = await page.getByRole("dialog").locator("code").innerText();
  await button(page, "Done").click();
  expect(await page.content()).not.toContain(token);
  const [made] = (await org.api("GET", "/org/tokens")).tokens;
  expect((Date.parse(made.expires_at) - Date.parse(made.created_at)) / 3_600_000).toBeCloseTo(24, 1);

  const viewer = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const refusals: string[] = [];
  viewer.on("response", (response) => response.status() >= 400 && refusals.push(response.url()));
  await signIn(viewer, `${product.url}/?view=table`, token);
  const controls = (scope: string) =>
    viewer
      .locator(
        `${scope} :is(button, input, textarea, select):not([data-agent-id], nav *, li > [aria-pressed], thead *)`,
      )
      .evaluateAll((all) => all.map((c) => c.ariaLabel ?? c.textContent));
  await button(viewer, "Needs approval").waitFor();
  expect(await controls("main")).toEqual(["Group by team", "Views", "Throughput", "Needs approval"]);
  await cardOf(viewer, writer).focus();
  await viewer.keyboard.type(" cm");
  await viewer.keyboard.press("Control+k");
  await viewer.getByRole("option", { name: "Audit log" }).waitFor();
  const offered = await viewer.getByRole("option").allTextContents();
  expect(offered.filter((title) => /^(Pause|Move|Remove|Message|Connect|New org|Org tokens|Tidy)/.test(title))).toEqual(
    [],
  );
  await viewer.keyboard.press("Escape");
  for (const [name, shown, expected] of [
    ["approvals", "Publish", ["Writer"]],
    ["secrets", "SHARED_KEY", []],
    ["tokens", "For admins only", []],
    ["audit", "created the viewer token Auditor", ["Refresh", "Older"]],
  ] as const) {
    await viewer.goto(`${product.url}/?page=${name}`);
    await viewer.getByText(shown).waitFor();
    expect(await controls("main"), name).toEqual(expected);
  }
  expect(await viewer.getByRole("button", { name: /Connect an agent|Org tokens/ }).count()).toBe(0);
  expect(refusals).toEqual([]);

  await button(page, "Revoke Auditor").click();
  await button(page, "Revoke").click();
  await viewer.getByText("Your sign-in has expired").waitFor();
  await viewer.close();

  await button(page, "Audit log").click();
  const entries = page.getByRole("list", { name: "Audit entries" });
  await entries.getByText("First admin token revoked the token Auditor").waitFor();
  await entries.getByText("Writer read the secrets of Writer: SHARED_KEY").waitFor();
  await expectAccessible(page);
  await button(page, "Older").click();
  await entries.getByText("First admin token created Research").waitFor();
  expect(await button(page, "Older").isDisabled()).toBe(true);
});
