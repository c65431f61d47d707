import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect } from "vitest";
import { cardOf, signIn, test, untilLive } from "./support/fixtures.ts";

test("the one-time link signs in once, and leaves no code in the address", async ({
  page,
  product,
  expectedErrors,
}) => {
  await page.goto(product.signInLink);
  await page.getByText("No agents yet").waitFor();
  expect(page.url()).toBe(`${product.url}/`);
  await page.reload();
  await untilLive(page);

  await page.getByRole("button", { name: "Account and theme" }).click();
  await Promise.all([page.waitForEvent("load"), page.getByRole("menuitem", { name: "Sign out" }).click()]);
  await page.getByLabel("Token").waitFor();
  expectedErrors.push(/401/);
  await page.goto(product.signInLink);
  await page.getByText("That sign-in link has expired or was already used").waitFor();
});

test("a wrong token says why and stays in the field; the right one signs in", async ({
  page,
  product,
  expectedErrors,
}) => {
  expectedErrors.push(/401/);
  await page.goto(product.url);
  await page.getByLabel("Token").fill("not-a-token");
  await page.keyboard.press("Enter");
  await page.getByText("That token was not accepted").waitFor();
  expect(await page.getByLabel("Token").inputValue()).toBe("not-a-token");
  await page.getByLabel("Token").fill(` ${product.adminToken} `);
  await page.keyboard.press("Enter");
  await untilLive(page);
});

test("a viewer reads, has no control, and is told when its token is revoked", async ({ page, product, org }) => {
  const agent = await org.addAgent("Scout");
  await agent.api("POST", `/workspaces/${agent.id}/notify`, { message: "Ready" });
  const viewer = await org.api("POST", "/org/tokens", { scope: "viewer" });
  await signIn(page, product.url, viewer.auth_token);
  await cardOf(page, agent).click();
  await page.getByRole("log").getByText("Ready").waitFor();

  const buttons = await page.getByRole("button").evaluateAll((all) => all.map((b) => b.ariaLabel ?? b.textContent));
  expect(buttons).toEqual([
    "Account and theme",
    "Scout, remote, waiting to connect",
    "Zoom out",
    "Zoom in",
    "Fit the fleet",
    "Close panel",
    "Copy id",
  ]);
  expect(await page.locator("textarea, .react-flow__node.draggable").count()).toBe(0);

  await org.api("DELETE", `/org/tokens/${viewer.id}`);
  await page.getByText("Your sign-in has expired").waitFor();
});

test("the snippets of Connect an agent run as shown, up to a first reply", async ({ page, product, org }) => {
  const name = `O'Brien "$(echo hi)" \\`;
  const lead = await org.addAgent("Lead");
  await signIn(page, product.url, org.token);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Connect an agent" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name").fill(name);
  await dialog.getByLabel("Team").selectOption(lead.id);
  await dialog.getByRole("button", { name: "Create agent" }).click();

  await dialog.getByRole("button", { name: "Copy commands" }).click();
  await dialog.getByText("Copied").waitFor();
  const copied = await page.evaluate<string>("navigator.clipboard.readText()");
  const token = /FLOTILLA_TOKEN='(.+)'/.exec(copied)?.[1];
  expect(await page.content()).not.toContain(token);
  await dialog.getByRole("button", { name: "Show token" }).click();
  async function snippet(title: string): Promise<string> {
    await dialog.getByRole("tab", { name: title }).click();
    return dialog.getByRole("tabpanel", { name: title }).locator("pre").innerText();
  }
  const run = async (code: string): Promise<string> => (await promisify(execFile)("sh", ["-ec", code])).stdout;
  const progress = () => dialog.getByRole("list", { name: "Progress" }).getByRole("listitem").allTextContents();

  expect(await snippet("Register")).toBe(copied);
  expect(await progress()).toEqual(["Created: done", "Registered: waiting", "First heartbeat: waiting"]);
  await run(copied);
  await expect.poll(progress).toEqual(["Created: done", "Registered: done", "First heartbeat: done"]);
  expect((await org.api("GET", "/workspaces"))[1]).toMatchObject({ name, parent_id: lead.id, agent_card: { name } });
  // The loop's first sleep ends it.
  expect(await run(`sleep() { exit; }\n${await snippet("Stay online")}`)).toBe('{"status":"ok"}');
  const reply = await snippet("Read and reply");

  await dialog.getByRole("button", { name: "Send a first message" }).click();
  await page.getByRole("textbox", { name: "Message" }).fill("Are you there?");
  await page.keyboard.press("Enter");
  await page.getByRole("log").getByText("Queued").waitFor();
  expect(await run(reply)).toContain("Are you there?");
  await page.getByRole("log").getByText("Hello from curl").waitFor();
});
