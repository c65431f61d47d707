import { readFile } from "node:fs/promises";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { expectAccessible } from "./support/accessible.ts";
import { bubbles, lastMessage, listen, send } from "./support/chat.ts";
import { cardOf, signIn, test } from "./support/fixtures.ts";

const times = (page: Page): Promise<(string | null)[]> =>
  page
    .getByRole("log")
    .locator("time")
    .evaluateAll((all) => all.map((time) => time.getAttribute("datetime")));

test("a push agent's 20 KB reply is one bubble, also after a reload", async ({ page, product, org }) => {
  const reply = "pong ".repeat(4000).trim();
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
  await page.getByRole("log").getByText("Working").waitFor();
  release();
  await page.getByRole("article", { name: "Reply from Echo" }).waitFor();

  const [row] = await org.api("GET", `/workspaces/${agent.id}/activity`);
  await expect.poll(async () => (await times(page)).at(-1)).toBe(row.created_at);
  expect(await bubbles(page)).toEqual(["person: ping", `agent: ${reply}`]);
  expect(await page.getByRole("log").getByText("Working").count()).toBe(0);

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

test("an inbox agent streams Markdown, trades files, asks back and is stopped", { timeout: 180_000 }, async ({
  page,
  product,
  org,
}) => {
  const agent = await org.addAgent("Writer");
  agent.stayOnline();
  const path = `/workspaces/${agent.id}`;
  const receive = async () => (await agent.api("POST", `${path}/inbox/receive`, {})).messages[0];
  const act = (verb: string, { task_id }: { task_id: string }, body: object) =>
    agent.api("POST", `${path}/inbox/${task_id}/${verb}`, body);
  const log = page.getByRole("log");
  await signIn(page, product.url, org.token);
  await cardOf(page, agent).click();

  await page.route(/\/chat\/uploads$/, (route) => route.abort("aborted"), { times: 1 });
  const file = { name: "brief.txt", mimeType: "text/plain", buffer: Buffer.from("Cover Q3") };
  await page.locator("input[type=file]").setInputFiles([{ ...file, name: "lost.txt" }, file]);
  await page.getByRole("list", { name: "Attachments" }).getByText("The server could not be reached.").waitFor();
  await page.getByRole("list", { name: "Attachments" }).getByText("8 B").waitFor();
  await send(page, "Write it up");
  expect(await page.getByRole("textbox", { name: "Message" }).inputValue()).toBe("Write it up");
  await page.getByRole("button", { name: "Remove lost.txt" }).click();
  await page.getByRole("button", { name: "Send", exact: true }).click();

  const first = await receive();
  const [text, { file: brief }] = first.message.parts;
  expect([text.text, brief.name]).toEqual(["Write it up", "brief.txt"]);
  const stored = await fetch(`${product.url}${path}/chat/download?path=${brief.uri.replace("workspace:", "")}`, {
    headers: { Authorization: `Bearer ${org.token}` },
  });
  expect(await stored.text()).toBe("Cover Q3");
  await act("progress", first, { text: "Reading the brief", artifact: { text: "Sales **rose**", append: true } });
  await log.getByText("Reading the brief").waitFor();
  expect(await log.locator("strong").innerText()).toBe("rose");
  await page.reload();
  await log.getByText("Reading the brief").waitFor();
  await act("progress", first, {
    artifact: { text: " in Q3.\n\n| Region | Change |\n|-|-|\n| EU | 4% |", append: true },
  });
  await log.getByRole("cell", { name: "4%" }).waitFor();

  await send(page, "And Q4?");
  await lastMessage(page).getByText("after it answers your earlier message").waitFor();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Send now, in a new conversation" }).click();
  const second = await receive();
  expect(second.context_id).not.toBe(first.context_id);
  await act("reply", first, { parts: [{ kind: "file", file: { name: "q3.csv", bytes: btoa("EU,4") } }] });
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    log.getByRole("link", { name: "q3.csv" }).click(),
  ]);
  expect(await readFile(await download.path(), "utf8")).toBe("EU,4");

  await act("reply", second, { text: "Which year?", state: "input-required" });
  await log.getByText("Waiting for your answer").waitFor();
  await send(page, "This one");
  expect(await receive()).toMatchObject({ task_id: second.task_id, text: "This one" });
  await act("reply", second, { text: "Flat." });
  await log.getByText("Flat.").waitFor();

  await send(page, "Go on");
  const third = await receive();
  expect(third.context_id).toBe(second.context_id);
  await act("progress", third, { artifact: { text: "Next year", append: true } });
  await log.getByText("Next year").waitFor();
  await log.getByRole("button", { name: "Stop" }).click();
  await log.getByText("Unfinished").waitFor();
  expect(await act("progress", third, {})).toEqual({ canceled: true });

  const conversation = [
    "person: Write it up",
    "person: And Q4?",
    "person: And Q4?",
    "agent: Sales rose in Q3.",
    "agent: Which year?",
    "person: This one",
    "agent: Flat.",
    "person: Go on",
    "agent: Next year",
  ];
  await expect.poll(() => bubbles(page)).toEqual(conversation);
  const before = await log.innerText();
  await page.reload();
  await expect.poll(() => log.innerText()).toBe(before);
});

test("whatever a push agent answers reads the same before and after a reload", async ({ page, product, org }) => {
  const failed = {
    kind: "task",
    id: "t",
    status: { state: "failed", message: { parts: [{ kind: "text", text: "No model" }] } },
  };
  let busy = true;
  const url = await listen(({ params }, response) => {
    const { text } = params.message.parts[0];
    if (text === "fail") response.end(JSON.stringify({ result: failed }));
    else if (text === "plain") response.end("just words");
    else if (text === "number")
      response.end('{"result":{"parts":[{"kind":"data","data":{"id":1234567890123456789}}]}}');
    else if (text === "quiet") response.writeHead(204).end();
    else if (busy) response.writeHead(429, { "Retry-After": "300" }).end();
    else response.end(`got ${text}`);
  });
  const agent = await org.addAgent("Plain");
  await agent.api("POST", "/registry/register", { id: agent.id, url, agent_card: { name: "Plain" } });
  const stopBeating = agent.stayOnline({ active_tasks: 1 });
  const log = page.getByRole("log");
  await signIn(page, product.url, org.token);
  await cardOf(page, agent).click();

  for (const [text, shown] of Object.entries({
    fail: "No model",
    plain: "just words",
    number: "1234567890123456789",
    quiet: "The agent sent no reply.",
    one: "The agent is busy",
  })) {
    await send(page, text);
    await log.getByText(shown).waitFor();
  }
  const [receipt] = await Promise.all([page.waitForResponse(/\/a2a$/), send(page, "two")]);
  expect(receipt.status()).toBe(202);
  await lastMessage(page).getByText("The agent is busy").waitFor();
  const marks = async () => (await log.innerText()).match(/Failed|Delivered|Queued|Sending|Working/g);
  const conversation = [
    "person: fail",
    "person: plain",
    "agent: just words",
    "person: number",
    "agent: ",
    "person: quiet",
    "person: one",
    "person: two",
  ];
  for (const reload of [false, true]) {
    if (reload) await page.reload();
    await expect.poll(() => bubbles(page)).toEqual(conversation);
    await expect.poll(marks).toEqual(["Failed", "Delivered", "Delivered", "Delivered", "Queued", "Queued"]);
  }

  busy = false;
  await stopBeating();
  agent.stayOnline({ active_tasks: 0 });
  await expect.poll(() => bubbles(page)).toEqual([...conversation, "agent: got one", "agent: got two"]);
  await page.getByRole("tab", { name: "Activity" }).click();
  await page.getByRole("list", { name: "Activity" }).getByText("number").click();
  expect(await page.getByRole("group", { name: "Response" }).innerText()).toContain("1234567890123456789");
});

test("more slow pushes than the browser has connections leave the page working", async ({ page, product, org }) => {
  const held = [];
  const url = await listen(({ id }, response) => {
    const event = (result: object) => `data: ${JSON.stringify({ jsonrpc: "2.0", id, result })}\n\n`;
    const ids = { taskId: `t${held.length}`, contextId: "c" };
    const piece = (text: string) =>
      event({
        kind: "artifact-update",
        ...ids,
        append: true,
        artifact: { artifactId: "a", parts: [{ kind: "text", text }] },
      });
    response.writeHead(200, { "Content-Type": "text/event-stream" }).write(piece("Half"));
    held.push(() =>
      response.end(piece(" and whole") + event({ kind: "status-update", ...ids, status: { state: "completed" } })),
    );
  });
  const agent = await org.addAgent("Slow");
  await agent.api("POST", "/registry/register", {
    id: agent.id,
    url,
    agent_card: { name: "Slow", capabilities: { streaming: true } },
  });
  await signIn(page, product.url, org.token);
  await cardOf(page, agent).click();
  const replies = async () => (await bubbles(page)).filter((bubble) => bubble.startsWith("agent"));
  for (let sent = 0; sent < 8; sent++) await send(page, `job ${sent}`);
  await expect.poll(() => held.length).toBe(8);
  await expect.poll(replies).toEqual(Array(8).fill("agent: Half"));
  await page.getByRole("tab", { name: "Memory" }).click();
  await page.getByText("It remembers nothing yet.").waitFor();
  await page.getByRole("tab", { name: "Chat" }).click();
  for (const finish of held) finish();
  await expect.poll(replies).toEqual(Array(8).fill("agent: Half and whole"));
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
  await expect.poll(() => bubbles(page)).toEqual(["person: ping", "agent: got ping"]);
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
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" onload="console.error('ran')"/>`;
  const form = new FormData();
  form.append("files", new Blob([svg], { type: "image/svg+xml" }), "stored.svg");
  const { files } = await agent.api("POST", `/workspaces/${agent.id}/chat/uploads`, form);
  const attachments = [{ uri: "javascript:console.error('ran')", name: markup }, ...files];
  const message = [
    markup,
    svg,
    `[script](javascript:console.error('ran')) [data](data:text/html,x) [own](${product.url}/workspaces) [near](/ws)`,
    `![pixel](${product.url}/icon.svg) ![inline](data:image/svg+xml;base64,${btoa(svg)}) [fine](https://docs.example/)`,
  ].join("\n\n");
  await agent.api("POST", `/workspaces/${agent.id}/notify`, { message, attachments });
  await agent.api("POST", `/workspaces/${agent.id}/notify`, { message: `${"> ".repeat(9000)}deep` });
  await signIn(page, product.url, org.token);
  await expect.poll(() => cardOf(page, agent).getByText(markup).count()).toBe(3);
  await cardOf(page, agent).click();
  await expect.poll(() => page.getByRole("log").getByText(markup).count()).toBe(2);
  await page
    .getByRole("log")
    .getByText(/^> > .* deep$/)
    .waitFor();
  expect(await page.locator("img, b, [onload]").count()).toBe(0);
  const links = page.getByRole("log").getByRole("link");
  expect(
    await links.evaluateAll((all) => all.map((link) => [link.getAttribute("href"), link.rel, link.download])),
  ).toEqual([
    ["https://docs.example/", "noopener noreferrer nofollow", ""],
    [expect.stringContaining("/chat/download?"), "", "stored.svg"],
  ]);
  const [download] = await Promise.all([page.waitForEvent("download"), links.last().click()]);
  expect(await readFile(await download.path(), "utf8")).toBe(svg);
  await page.getByRole("tab", { name: "Activity" }).click();
  await page.getByText("Wrote in chat").last().click();
  await page.getByText("Response").waitFor();
  expect(await page.locator("img, b, aside a").count()).toBe(0);
});
