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
    "Org: Acme",
    "Canvas",
    "Table",
    expect.stringMatching(/^Command palette/),
    "Account and theme",
    "1 agent",
    "0 working",
    "0 online",
    "0 offline",
    "1 waiting",
    "Throughput",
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
