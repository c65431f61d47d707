import type { Page } from "playwright-core";
import { expect } from "vitest";
import { expectAccessible } from "./support/accessible.ts";
import { send } from "./support/chat.ts";
import { boxOf, cardOf, signIn, test } from "./support/fixtures.ts";
import { type Agent, clientFor } from "./support/org.ts";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const section = (page: Page, name: string) =>
  page.getByRole("complementary").getByRole("region", { name, exact: true });
const showTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();
const receive = async (agent: Agent) =>
  (await agent.api("POST", `/workspaces/${agent.id}/inbox/receive`, {})).messages[0];

async function confirm(page: Page, label: string, verb: string): Promise<void> {
  await button(page, label).click();
  await page.getByRole("dialog").getByRole("button", { name: verb }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

async function save(page: Page, fields: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(fields))
    await page.getByRole("textbox", { name: label, exact: true }).fill(value);
  // By key, since a live change further up the panel can move the button from under a click.
  await expect.poll(() => button(page, "Save").isEnabled()).toBe(true);
  await button(page, "Save").press("Enter");
}

test("an approval ends its agent's wait, and a chain is canceled and retried", { timeout: 180_000 }, async ({
  page,
  product,
  org,
}) => {
  const [lead, scout, writer] = [await org.addAgent("Lead"), await org.addAgent("Scout"), await org.addAgent("Writer")];
  const path = `/workspaces/${lead.id}`;
  lead.stayOnline();
  const { approval_id } = await lead.api("POST", `${path}/approvals`, {
    action: "Drop the table",
    reason: "It is stale",
    context: { rows: 12 },
  });
  async function decision() {
    const approval = await lead.api("GET", `${path}/approvals/${approval_id}?wait_secs=55`);
    return approval.status === "pending" ? decision() : approval;
  }
  const decided = decision();
  await signIn(page, product.url, org.token);
  await cardOf(page, lead).getByText("Lead").click();
  const card = page.getByRole("article", { name: "Approval: Drop the table" });
  expect(await card.innerText()).toMatch(/It is stale.*"rows": 12/s);
  await expectAccessible(page);
  await card.getByRole("button", { name: "Approve" }).click();
  expect(await decided).toMatchObject({ status: "approved" });
  await section(page, "Approvals").getByText("Approved").waitFor();

  await showTab(page, "Chat");
  await send(page, "Plan the launch");
  const delegate = async (from: Agent, to: Agent, task: string) =>
    from.api("POST", `/workspaces/${from.id}/delegate`, {
      target_id: to.id,
      task,
      parent_task_id: (await receive(from)).task_id,
    });
  await delegate(lead, scout, "Find sources");
  await showTab(page, "Tasks");
  await section(page, "Delegations").getByText("To Scout").waitFor();
  await section(page, "Queue").getByRole("button", { name: "Plan the launch" }).click();
  const chain = section(page, "Delegation chain");
  await chain.getByText("Find sources").waitFor();
  await delegate(scout, writer, "Summarise them");
  async function tree(): Promise<string[]> {
    const under = await chain
      .getByRole("listitem")
      .evaluateAll((all) => all.map((item) => item.querySelectorAll("li").length));
    const texts = await chain.getByRole("button").allInnerTexts();
    return texts.map(
      (text, index) => `${under[index]} under ${text.replace(/\s+/g, " ").replace(/\d[\d. min]* m?s$/, "(timed)")}`,
    );
  }
  await expect
    .poll(tree)
    .toEqual([
      "2 under Lead Working Plan the launch (timed)",
      "1 under Scout Working Find sources (timed)",
      "0 under Writer Queued Summarise them (timed)",
    ]);

  await chain.getByRole("button", { name: "Summarise them" }).click();
  await section(page, "Message").getByText("Summarise them").waitFor();
  await button(page, "Cancel task").click();
  await button(page, "Retry").click();
  const again = await receive(writer);
  await writer.api("POST", `/workspaces/${writer.id}/inbox/${again.task_id}/reply`, { text: "Three sources agree" });
  await section(page, "Answer").getByText("Three sources agree").waitFor();
  expect((await tree()).slice(2)).toEqual([
    "0 under Writer Canceled Summarise them (timed)",
    "0 under Writer Completed Retry: Summarise them (timed)",
  ]);
  await expectAccessible(page);

  await Promise.all(
    Array.from({ length: 55 }, () =>
      lead.api("POST", `${path}/activity`, { activity_type: "agent_log", summary: "Tick" }),
    ),
  );
  await showTab(page, "Overview");
  await section(page, "A2A address").getByText(`${product.url}/a2a/${lead.id}/`).waitFor();
  await button(page, "Activity with Scout").waitFor();
  await expectAccessible(page);
  await button(page, "Activity with Scout").click();
  const rows = page.getByRole("list", { name: "Activity" }).getByRole("listitem");
  await rows.getByText("Find sources").first().waitFor();
  expect(await rows.getByText("Tick").count()).toBe(0);
  await expectAccessible(page);
  await page.getByLabel("Peer").selectOption("");
  await page.getByLabel("Type").selectOption("agent_log");
  await expect.poll(() => rows.count()).toBe(50);
  await button(page, "Load older").click();
  await expect.poll(() => rows.count()).toBe(55);
});

test("memory and settings are changed from the panel, and only read by a viewer", { timeout: 180_000 }, async ({
  page,
  product,
  org,
  expectedErrors,
}) => {
  const agent = await org.addAgent("Scout");
  const path = `/workspaces/${agent.id}`;
  const read = (part = "") => org.api("GET", path + part);
  await agent.api("POST", `${path}/memories`, { content: "The office is in Oslo", scope: "GLOBAL" });
  await org.api("POST", "/settings/secrets", { key: "SHARED", value: "for all" });
  await signIn(page, product.url, org.token);
  await cardOf(page, agent).click();

  const panel = page.getByRole("complementary");
  const handle = page.getByRole("separator", { name: "Panel width" });
  await handle.press("ArrowLeft");
  await expect.poll(async () => (await boxOf(panel)).width).toBe(464);
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(780, 400);
  await page.mouse.up();
  await expect.poll(async () => (await boxOf(panel)).width).toBe(500);
  await button(page, "More actions").click();
  await page.getByRole("menuitem", { name: "Name and role" }).click();
  await save(page, { Name: "Ranger", Role: "Finds things" });
  await panel.getByRole("heading", { name: "Ranger" }).waitFor();
  await expect.poll(() => page.evaluate("document.activeElement.ariaLabel")).toBe("More actions");

  await showTab(page, "Memory");
  const memories = () => section(page, "Memories").locator("li > p").allInnerTexts();
  await button(page, "Add memory").click();
  await save(page, { Text: "Deploys are on Monday" });
  await expect.poll(memories).toEqual(["Deploys are on Monday", "The office is in Oslo"]);
  await page.getByLabel("Search memories").fill("deploys");
  await expect.poll(memories).toEqual(["Deploys are on Monday"]);
  await button(page, "Edit memory").click();
  await save(page, { Text: "Deploys are on Friday" });
  await expect.poll(memories).toEqual(["Deploys are on Friday"]);
  await page.getByLabel("Search memories").fill("");
  await page.getByLabel("Scope").selectOption("LOCAL");
  await page.getByLabel("History").check();
  await expect.poll(memories).toEqual(["Deploys are on Friday", "Deploys are on Monday"]);
  await page.getByLabel("Scope").selectOption("GLOBAL");
  await expect.poll(memories).toEqual(["The office is in Oslo"]);
  await button(page, "Add entry").click();
  await save(page, { Key: "last/id", Value: "nope" });
  await page.getByText("The value is not JSON").waitFor();
  await expectAccessible(page);
  await save(page, { Value: "1234567890123456789" });
  expect(await page.getByRole("group", { name: "Value of last/id" }).innerText()).toBe("1234567890123456789");
  await confirm(page, "Delete last/id", "Delete");
  await confirm(page, "Delete memory", "Delete");
  expect([await read("/memory"), await read("/memories")]).toMatchObject([[], [{ content: "Deploys are on Friday" }]]);

  await showTab(page, "Settings");
  expectedErrors.push(/400/);
  await button(page, "Add secret").click();
  await save(page, { Name: "A=B", Value: "line one\nline two" });
  await page.getByRole("alert").getByText("must not hold").waitFor();
  await save(page, { Name: "PEM" });
  await button(page, "Delete PEM").waitFor();
  expect(await agent.api("GET", `${path}/secrets/values`)).toEqual({ SHARED: "for all", PEM: "line one\nline two" });
  await confirm(page, "Delete PEM", "Delete");
  expect(await read("/secrets")).toMatchObject([{ key: "SHARED" }]);

  await button(page, "New token").click();
  await button(page, "Create").click();
  await button(page, "Show token").click();
  const token = await section(page, "Tokens").locator("code").first().innerText();
  await clientFor(product.url, token)("POST", "/registry/heartbeat", { workspace_id: agent.id, monthly_spend: 1300 });
  await button(page, "Set limit").click();
  await save(page, { "Dollars a month": "12.50" });
  await page.getByText("$13.00 of $12.50 this month").waitFor();
  await page.getByText("It has spent its monthly budget").waitFor();
  await expectAccessible(page);
  const { prefix } = (await read("/tokens")).tokens[0];
  await confirm(page, `Revoke ${prefix}`, "Revoke");
  await section(page, "Tokens")
    .getByRole("button", { name: `Revoke ${prefix}` })
    .waitFor({ state: "detached" });
  await expect(clientFor(product.url, token)("GET", path)).rejects.toThrow("401");

  await button(page, "Edit config").click();
  await save(page, { JSON: '{"model":"small"}' });
  await page.getByRole("group", { name: "Config" }).getByText("small").waitFor();
  await page.getByRole("switch", { name: "Public card" }).click();
  await button(page, "Add credential").click();
  await save(page, { Credential: "Bearer abc" });
  await expect
    .poll(read)
    .toMatchObject({ role: "Finds things", budget_limit: 1250, public_card: true, has_agent_auth: true });

  const viewer = await org.api("POST", "/org/tokens", { scope: "viewer" });
  await page.context().clearCookies();
  await signIn(page, `${product.url}/?agent=${agent.id}&tab=settings`, viewer.auth_token);
  await page.setViewportSize({ width: 360, height: 740 });
  for (const [tab, shown] of Object.entries({ Settings: "SHARED", Memory: "Deploys are on Friday" })) {
    await showTab(page, tab);
    await page.getByText(shown).waitFor();
    expect(await page.getByRole("tabpanel").locator("button").count()).toBe(0);
  }
  expect(await boxOf(panel)).toEqual({ x: 0, y: 0, width: 360, height: 740 });
  expect(await panel.evaluate((element) => element.scrollWidth)).toBe(360);
});
