import { expect, onTestFinished } from "vitest";
import { startProduct } from "../support/product.ts";
import { cardOf, signIn, test, untilLive } from "./support/fixtures.ts";
import { orgAt } from "./support/org.ts";

test("an open page outlives a restart, and learns what changed while it was cut off", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/ERR_CONNECTION_(REFUSED|RESET)|ERR_EMPTY_RESPONSE|WebSocket connection|503/);
  const first = await startProduct();
  onTestFinished(first.stop);
  const org = orgAt(first.url, first.adminToken);
  const lead = await org.addAgent("Lead");
  await org.addAgent("Dev", { parent_id: lead.id });
  const scout = await org.addAgent("Scout");
  await scout.heartbeat();
  await signIn(page, first.url, first.adminToken);
  await cardOf(page, scout).click();
  await page.getByText("No messages yet").waitFor();
  await page.getByRole("textbox", { name: "Message" }).fill("A draft");
  let loads = 0;
  page.on("load", () => loads++);

  await first.kill("SIGTERM");
  // On another port, where the page cannot hear of it.
  const interim = await startProduct({ dataDir: first.dataDir });
  onTestFinished(interim.stop);
  const elsewhere = orgAt(interim.url, first.adminToken);
  await elsewhere.api("DELETE", `/workspaces/${lead.id}?confirm=true`);
  await elsewhere.api("POST", `/workspaces/${scout.id}/notify`, { message: "While you were away" });
  await elsewhere.addAgent("Newcomer");
  await interim.stop();

  await page.getByText("Reconnecting. Showing the fleet as of").waitFor();
  expect(await cardOf(page, scout).getByRole("button").getAttribute("aria-label")).toBe("Scout, remote, online");
  expect(await page.getByRole("button", { name: "Connect an agent" }).isDisabled()).toBe(true);
  expect(await page.getByRole("button", { name: "Send" }).isDisabled()).toBe(true);

  const second = await startProduct({ dataDir: first.dataDir, env: { PORT: String(first.port) } });
  onTestFinished(second.stop);
  await untilLive(page);
  const cards = () => page.locator("[data-stop]").evaluateAll((all) => all.map((card) => card.ariaLabel));
  await expect.poll(cards).toEqual(["Scout, remote, online", "Newcomer, remote, waiting to connect"]);
  await page.getByRole("log").getByText("While you were away").waitFor();
  expect(await page.getByRole("textbox", { name: "Message" }).inputValue()).toBe("A draft");
  expect(loads).toBe(0);
});
