import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Locator, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { launch } from "../support/process.ts";
import { expectAccessible } from "./support/accessible.ts";
import { cardOf, inSight, signIn, test } from "./support/fixtures.ts";
import { startToolServer } from "./support/tool-server.ts";

const MARKUP = "<b>Standup</b>";

const button = (within: Page | Locator, name: string): Locator => within.getByRole("button", { name, exact: true });
const tab = (page: Page, name: string): Locator => page.getByRole("tab", { name });
const noteOf = async (page: Page, field: Locator): Promise<string | null> =>
  page.locator(`[id="${await field.getAttribute("aria-describedby")}"]`).textContent();

async function openRow(page: Page, name: string): Promise<Locator> {
  const row = page.getByRole("listitem", { name });
  await row.getByRole("button", { expanded: false }).click();
  return row;
}

async function takeSecret(page: Page): Promise<string> {
  const dialog = page.getByRole("dialog");
  await button(dialog, "Show secret").click();
  return dialog.locator("code.wrap-anywhere").last().innerText();
}

test("a schedule is made with a preview, runs, skips, and never speaks as the person", async ({
  page,
  product,
  org,
}) => {
  const agent = await org.addAgent("Scout");
  const path = `/workspaces/${agent.id}/schedules`;
  await signIn(page, `${product.url}/?agent=${agent.id}&tab=settings`, org.token);
  await button(page, "New schedule").click();
  await page.keyboard.type(MARKUP);
  const form = page.getByRole("form", { name: "Schedule" });
  await form.getByLabel("Prompt").fill("Sum up the night");
  const expression = form.getByLabel("Cron expression");
  await expression.fill("0 0 30 2 *");
  await button(form, "Create").click();
  await form.getByRole("alert").waitFor();
  expect(await noteOf(page, expression)).toContain("never occurs");
  await form.getByLabel("Preset").selectOption("Weekdays at 09:00");
  await form.getByLabel("Time zone").fill("Asia/Tokyo");
  const previewed = await form.getByRole("status").locator("time").first().getAttribute("datetime");
  await button(form, "Create").click();

  const row = await openRow(page, MARKUP);
  await row.getByText(/\(Asia\/Tokyo\) · next in \d+ \w+, \w{3} 09:00/).waitFor();
  const [made] = await org.api("GET", path);
  expect(Date.parse(made.next_run_at)).toBe(Date.parse(previewed ?? ""));
  await button(row, "Run now").click();
  await row.getByRole("list", { name: "History" }).getByText("Queued").waitFor();

  // The agent has not taken that run, so each that comes due is skipped.
  await button(row, "Edit").click();
  await button(form, "Interval").click();
  await form.getByLabel("Unit").selectOption("seconds");
  await button(form, "Save").click();
  await row.getByRole("list", { name: "History" }).getByText("had not yet taken").first().waitFor();
  await row.getByRole("switch").click();
  await row.getByText("Every second · off").waitFor();

  await agent.api("POST", path, { prompt: "Water the plants", delay_secs: 3 * 3600 });
  await page.getByRole("listitem", { name: "Water the plants" }).getByText("By the agent").waitFor();
  await tab(page, "Overview").click();
  await page.getByText(/Water the plants in 3 hours/).waitFor();
  await tab(page, "Activity").click();
  await page.getByText(`Woken by the schedule ${MARKUP}`).waitFor();
  await page.getByText(`Schedule skipped: ${MARKUP}`).first().waitFor();
  await tab(page, "Chat").click();
  await page.getByText("No messages yet").waitFor();

  await tab(page, "Settings").click();
  await openRow(page, MARKUP);
  await button(row, `Remove ${MARKUP}`).click();
  await button(page.getByRole("dialog"), "Remove").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  expect(await row.count()).toBe(0);
  expect(await org.api("GET", path)).toMatchObject([{ prompt: "Water the plants" }]);
});

test("a webhook's curl line and sample work as shown, and pings are counted", async ({
  page,
  product,
  org,
  expectedErrors,
}) => {
  expectedErrors.push(/400/);
  const agent = await org.addAgent("Scout");
  await page.setViewportSize({ width: 360, height: 740 });
  await org.api("POST", `/workspaces/${agent.id}/schedules`, { name: "Nightly", cron_expr: "@daily", prompt: "Go" });
  await signIn(page, product.url, org.token);
  await page.goto(`${product.url}/?agent=${agent.id}&tab=settings`);
  await button(page, "New webhook").click();
  const form = page.getByRole("form", { name: "Webhook" });
  await form.getByLabel("Name").fill("Issues");
  await form.getByLabel("Prompt").fill("Triage it");
  await form.getByLabel("Schema").fill('{"title": {"type": "text"}}');
  await button(form, "Create").click();
  await form.getByRole("alert").waitFor();
  expect(await noteOf(page, form.getByLabel("Schema"))).toContain("title.type");
  await form.getByLabel("Schema").fill(`{"title": {"enum": ["it's $HOME"]}, "number": {"type": "integer"}}`);
  await button(form, "Create").click();

  await takeSecret(page);
  const command = await page.getByRole("dialog").locator("pre").innerText();
  const call = async () => JSON.parse((await launch("sh", ["-c", command], {}).exited).stdout);
  const { task_id } = await call();
  expect(JSON.stringify(await org.api("GET", `/tasks/${task_id}`))).toContain("it's $HOME");
  await button(page, "Done").click();

  const row = await openRow(page, "Issues");
  await button(row, "Rotate secret").click();
  await button(page.getByRole("dialog"), "Rotate").click();
  expect(command).not.toContain(await takeSecret(page));
  await button(page, "Done").click();
  expect(await call()).not.toHaveProperty("task_id");

  await button(row, "Test fire").click();
  const sample = await row.getByLabel("Payload").inputValue();
  await row.getByLabel("Payload").fill('{"number": "seven"}');
  await button(row, "Fire").click();
  await row.getByRole("alert").getByText("number").waitFor();
  await button(page, "New schedule").click();
  await page.getByRole("switch", { name: "Ping budget" }).click();
  await page.getByText("5 of 5 left").waitFor();
  await expectAccessible(page);
  expect(await page.getByRole("tabpanel").evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);
  await row.getByLabel("Payload").fill(sample);
  await button(row, "Fire").click();
  await row.getByText("Refused").first().waitFor();

  await button(page, "Set rate").click();
  await page.getByLabel("Capacity").fill("1");
  await page.keyboard.press("Enter");
  await page.getByText("1 of 1 left").waitFor();
  const notify = (body: object) => agent.api("POST", `/workspaces/${agent.id}/notify`, body);
  await notify({ message: "First" });
  await page.getByText(/0 of 1 left · next in \d+ minutes/).waitFor();
  await expect(notify({ message: "Second" })).rejects.toThrow("429");
  await notify({ message: "The disk is full", critical: true });

  await button(row, "Show task").first().click();
  await page.getByText("Issues (automatic)").waitFor();
  await tab(page, "Activity").click();
  await page.getByRole("listitem").filter({ hasText: "Held back" }).getByText("Second").waitFor();
  await tab(page, "Chat").click();
  await page.getByRole("article").filter({ hasText: "The disk is full" }).getByText("Critical").waitFor();
  expect(await page.getByRole("article").count()).toBe(2);
});

test("an alert is tested and retried, and a viewer reads all of this and changes none", async ({
  page,
  product,
  org,
}) => {
  const statuses = [503];
  const receiver = createServer((request, response) => {
    request.resume().on("end", () => response.writeHead(statuses.shift() ?? 200).end());
  }).listen(0, "127.0.0.1");
  await once(receiver, "listening");
  onTestFinished(() => receiver.close().closeAllConnections());

  await signIn(page, `${product.url}/?page=alerts`, org.token);
  await button(page, "New alert").click();
  await page.keyboard.type("On call");
  await page.getByLabel("URL").fill(`http://127.0.0.1:${(receiver.address() as AddressInfo).port}/hidden-path`);
  await page.getByLabel("Agent offline").uncheck();
  await button(page, "Create").click();
  expect(await takeSecret(page)).toMatch(/^whsec_/);
  await button(page, "Done").click();

  const row = await openRow(page, "On call");
  const log = row.getByRole("list", { name: "History" });
  await button(row, "Send a test").click();
  await log.getByText("503").waitFor();
  await button(row, "Edit").click();
  await expectAccessible(page);
  await row.getByLabel("Format").selectOption("Slack");
  await button(row, "Save").click();
  await row.getByRole("form").waitFor({ state: "detached" });
  await button(log, "Retry").click();
  await log.getByText("Delivered").waitFor();
  expect(await org.api("GET", "/org/webhooks")).toMatchObject([
    { format: "slack", events: ["approval.requested", "task.failed", "budget.reached"] },
  ]);

  const { id } = await org.addAgent("Scout");
  await org.api("POST", `/workspaces/${id}/schedules`, { name: "Nightly", cron_expr: "@daily", prompt: "Go" });
  await org.api("POST", `/workspaces/${id}/webhooks`, { name: "Issues", prompt: "Triage it" });
  await org.api("PATCH", `/workspaces/${id}/ping-budget`, { enabled: true });
  const viewer = await org.api("POST", "/org/tokens", { scope: "viewer" });
  await page.goto("about:blank");
  await page.context().clearCookies();
  await signIn(page, `${product.url}/?page=alerts&agent=${id}&tab=settings`, viewer.auth_token);
  for (const name of ["On call", "Nightly", "Issues"]) await openRow(page, name);
  for (const text of ["Test", "It has not run yet.", "Nothing has called it yet.", "5 of 5 left"])
    await page.getByText(text).waitFor();
  const controls = page.locator("main section, [role=tabpanel]").locator("button:not([aria-expanded])");
  expect(await controls.evaluateAll((all) => all.map((each) => each.ariaLabel))).toEqual(["Copy URL"]);
});

test("a template fills the empty canvas, leads to each agent's token, and is exported", async ({
  page,
  product,
  org,
}) => {
  await signIn(page, product.url, org.token);
  await button(page, "Start from a template").click();
  const add = button(page, "Add: Software team");
  await add.waitFor();
  expect(await page.getByRole("dialog").getByRole("listitem").count()).toBe(3);
  await expectAccessible(page);
  await add.click();

  await page.getByText("0 of 4 connected").waitFor();
  const team: { id: string; name: string }[] = await org.api("GET", "/workspaces");
  for (const member of team) await expect.poll(() => inSight(page, cardOf(page, member))).toBe(true);
  await button(page, "Connect Tech Lead").click();
  await button(page, "Issue a token").click();
  await button(page, "Show token").waitFor();
  await page.keyboard.press("Escape");

  await button(page, "Org: Acme").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "Export org.yaml" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("org.yaml");
  const yaml = await readFile(await download.path(), "utf8");
  for (const { name } of team) expect(yaml).toContain(`name: ${name}`);

  // A fleet of this size makes no room for newcomers by itself.
  const workspaces = Array.from({ length: 40 }, (_, index) => ({ name: `Agent ${index}`, external: true }));
  await org.api("POST", "/org/import", { template: { name: "Crowd", workspaces } });
  await button(page, "44 agents").waitFor();
  await page.keyboard.type("+".repeat(10));
  await page.getByText("200%").waitFor();
  await page.keyboard.press("Control+k");
  await page.keyboard.type("template");
  await page.keyboard.press("Enter");
  await button(page, "Add: Research desk").click();
  await page.getByText("0 of 3 connected").waitFor();
  const everyone: typeof team = await org.api("GET", "/workspaces");
  const desk = everyone.filter(({ name }) => ["Editor", "Researcher", "Fact Checker"].includes(name));
  expect(desk).toHaveLength(3);
  for (const member of desk) await expect.poll(() => inSight(page, cardOf(page, member))).toBe(true);
});

test("a tool server is added, its rules are previewed and saved, and a call is approved", async ({
  page,
  product,
  org,
}) => {
  const url = await startToolServer("the-right-token", { search: MARKUP, close: "Closes one", purge: "Drops all" });
  const agent = await org.addAgent("Scout");
  await signIn(page, `${product.url}/?page=tools&agent=${agent.id}&tab=settings`, org.token);
  await button(page, "Add server").click();
  await page.keyboard.type("tracker");
  await page.getByLabel("URL", { exact: true }).fill(url);
  await page.getByLabel("Token", { exact: true }).fill("a-wrong-token");
  await page.keyboard.press("Enter");
  const row = await openRow(page, "tracker");
  await row.getByText("401").waitFor();
  await button(row, "Replace credential").click();
  await row.getByLabel("Token").fill("the-right-token");
  await page.keyboard.press("Enter");
  await row.getByText(MARKUP).waitFor();
  expect(await page.content()).not.toContain("the-right-token");

  const section = page.getByRole("region", { name: "Tools", exact: true });
  const verdicts = () =>
    section.getByRole("list", { name: "Tools of tracker" }).getByRole("listitem").allTextContents();
  await button(section, "Edit rules").click();
  await page.keyboard.type("tracker__*e");
  await section.getByLabel("Action of rule 1").selectOption("Deny");
  await button(section, "Add rule").click();
  await page.keyboard.type("*close");
  await expect
    .poll(verdicts)
    .toEqual(["tracker__searchDenyno rule", "tracker__closeDenyrule 1", "tracker__purgeDenyrule 1"]);
  await page.keyboard.press("Alt+ArrowUp");
  await expect
    .poll(verdicts)
    .toEqual(["tracker__searchDenyno rule", "tracker__closeAskrule 1", "tracker__purgeDenyrule 2"]);
  await expectAccessible(page);
  // The focus went with the rule.
  await page.keyboard.press("Enter");
  await section.getByRole("list", { name: "Rules" }).waitFor();

  const call = (name: string) =>
    agent.api("POST", `/workspaces/${agent.id}/tools/call`, { name, arguments: { key: "A-1\u202e" } });
  await call("tracker__purge");
  const asked = call("tracker__close");
  await tab(page, "Tasks").click();
  const approval = page.getByRole("article").filter({ hasText: "Call close on tracker" });
  expect(await approval.getByRole("group", { name: "Arguments" }).innerText()).toContain('"key": "A-1\\u202e"');
  await button(approval, "Approve").click();
  expect(await asked).toMatchObject({ content: [{ text: "Ran close" }] });
  await tab(page, "Activity").click();
  const denied = page.getByRole("listitem").filter({ hasText: "Denied a call to tracker__purge" });
  expect(await denied.innerText()).toContain('{"key":"A-1\\u202e"}');
  await page
    .getByRole("listitem")
    .filter({ hasText: "Called tracker__close" })
    .getByText("Ran close", { exact: true })
    .waitFor();
  await button(page, "Audit log").click();
  for (const deed of ["added the tool server tracker", "changed the tool rules of Scout"])
    await page.getByText(deed).waitFor();
});
