import { readFile } from "node:fs/promises";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { cardOf, signIn, test } from "./support/fixtures.ts";

const bubbles = (page: Page): Promise<string[]> =>
  page
    .getByRole("log")
    .getByRole("article")
    .evaluateAll((all) => all.map((bubble) => `${bubble.dataset.from}: ${bubble.querySelector("p")?.textContent}`));

const times = (page: Page): Promise<(string | null)[]> =>
  page
    .getByRole("log")
    .locator("time")
    .evaluateAll((all) => all.map((time) => time.getAttribute("datetime")));

async function send(page: Page, text: string): Promise<void> {
  await page.getByRole("textbox", { name: "Message" }).fill(text);
  await page.keyboard.press("Enter");
}

test("a push agent's 20 KB reply is one bubble, also after a reload", async ({ page, product, org }) => {
  const reply = "pong ".repeat(4000);
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const agent = await org.addPushAgent("Echo", async () => {
    await released;
    return { kind: "message", role: "agent", parts: [{ kind: "text", text: reply }] };
  });
  await signIn(page, product.url, org.token);
  await cardOf(page, agent).click();
  await page.getByText("No messages yet").waitFor();
  await send(page, "ping");
  await page.getByText("Waiting for a reply").waitFor();
  const answeredOverHttp = page.waitForResponse(/\/a2a$/);
  release();
  await (await answeredOverHttp).finished();

  // Only the log's copy of the reply has the server's time, so by now both routes have delivered.
  const [row] = await org.api("GET", `/workspaces/${agent.id}/activity`);
  await expect.poll(async () => (await times(page)).at(-1)).toBe(row.created_at);
  expect(await bubbles(page)).toEqual(["person: ping", `agent: ${reply}`]);
  expect(await page.getByText("Waiting for a reply").count()).toBe(0);

  const before = await times(page);
  await page.reload();
  await expect.poll(() => bubbles(page)).toEqual(["person: ping", `agent: ${reply}`]);
  expect(await times(page)).toEqual(before);
});

test("a poll agent's message is queued, delivered and answered once, with its file", async ({ page, product, org }) => {
  const agent = await org.addAgent("Scout");
  const path = `/workspaces/${agent.id}`;
  await signIn(page, product.url, org.token);
  await cardOf(page, agent).click();
  await send(page, "Send the report");
  await page.getByRole("log").getByText("Queued").waitFor();
  await page.getByText("1 message is waiting and this agent has not connected yet.").waitFor();

  const inbox = await agent.api("GET", `${path}/activity?type=a2a_receive&limit=10`);
  expect(inbox).toMatchObject([{ data: { text: "Send the report" } }]);
  await page.getByRole("log").getByText("Delivered").waitFor();
  const form = new FormData();
  form.append("files", new Blob(["a,b\n1,2\n"]), "résumé.csv");
  const { files } = await agent.api("POST", `${path}/chat/uploads`, form);
  await agent.api("POST", `${path}/notify`, { message: "Here it is", attachments: files });
  const conversation = ["person: Send the report", "agent: Here it is"];
  await expect.poll(() => bubbles(page)).toEqual(conversation);

  const before = await times(page);
  await page.reload();
  await expect.poll(() => bubbles(page)).toEqual(conversation);
  expect(await times(page)).toEqual(before);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "résumé.csv" }).click(),
  ]);
  expect(await readFile(await download.path(), "utf8")).toBe("a,b\n1,2\n");
});

test("a refused message says why and can be sent again", async ({ page, product, org, expectedErrors }) => {
  expectedErrors.push(/503/);
  const agent = await org.addPushAgent("Echo", (text) => ({ parts: [{ kind: "text", text: `got ${text}` }] }));
  await org.api("POST", `/workspaces/${agent.id}/pause`);
  await signIn(page, product.url, org.token);
  await cardOf(page, agent).click();
  await send(page, "ping");
  await page
    .getByRole("log")
    .getByText(/paused/i)
    .waitFor();
  await org.api("POST", `/workspaces/${agent.id}/resume`);
  await page.getByRole("button", { name: "Send again" }).click();
  await expect.poll(() => bubbles(page)).toEqual(["person: ping", "person: ping", "agent: got ping"]);
});

test("a peer's message shows live in Activity and stays out of the chat", async ({ page, product, org }) => {
  const [scout, writer] = [await org.addAgent("Scout"), await org.addAgent("Writer")];
  await signIn(page, product.url, org.token);
  await cardOf(page, scout).click();
  await page.getByRole("tab", { name: "Activity" }).click();
  await page.getByText("No activity yet").waitFor();
  await writer.api("POST", `/workspaces/${scout.id}/a2a`, {
    method: "message/send",
    params: { message: { parts: [{ kind: "text", text: "Any sources?" }] } },
  });
  const activity = page.getByRole("list", { name: "Activity" });
  expect(await activity.innerText()).toMatch(/^Message from Writer\s.*\sAny sources\?$/s);
  await page.getByRole("tab", { name: "Chat" }).click();
  await page.getByText("No messages yet").waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("complementary").waitFor({ state: "detached" });
});

test("a tab that cannot load says why, and recovers on request", async ({ page, product, org, expectedErrors }) => {
  expectedErrors.push(/ERR_FAILED/);
  const agent = await org.addAgent("Scout");
  await signIn(page, product.url, org.token);
  await page.route(/\/activity\?/, (route) => route.abort());
  await cardOf(page, agent).click();
  await page.getByText("The server could not be reached.").waitFor();
  await page.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await page.getByText("No messages yet").waitFor();
});

test("markup that an agent writes stays text", async ({ page, product, org }) => {
  const markup = `<img src=x onerror="console.error('ran')"><b>bold</b>`;
  const agent = await org.addAgent(markup, { role: markup });
  await org.addAgent("Member", { parent_id: agent.id });
  agent.stayOnline({ current_task: markup });
  const attachments = [{ uri: "javascript:console.error('ran')", name: markup }];
  await agent.api("POST", `/workspaces/${agent.id}/notify`, { message: markup, attachments });
  await signIn(page, product.url, org.token);
  await expect.poll(() => cardOf(page, agent).getByText(markup).count()).toBe(3);
  await cardOf(page, agent).click();
  await expect.poll(() => page.getByRole("log").getByText(markup).count()).toBe(2);
  expect(await page.locator("img, b, aside a").count()).toBe(0);
  await page.getByRole("tab", { name: "Activity" }).click();
  await page.getByText("Wrote in chat").click();
  await page.getByText("Response").waitFor();
  expect(await page.locator("img, b, aside a").count()).toBe(0);
});
