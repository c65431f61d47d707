import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { Locator, Page } from "playwright-core";
import { onTestFinished } from "vitest";

/** Each bubble's sender and first paragraph. */
export const bubbles = (page: Page): Promise<string[]> =>
  page
    .getByRole("log")
    .getByRole("article")
    .evaluateAll((all) =>
      all.map((bubble) => `${bubble.dataset.from}: ${bubble.querySelector("p")?.textContent ?? ""}`),
    );

export const lastMessage = (page: Page): Locator => page.getByRole("article", { name: "Your message" }).last();

export async function send(page: Page, text: string): Promise<void> {
  const field = page.getByRole("textbox", { name: "Message" });
  await field.fill(text);
  await field.press("Enter");
}

// biome-ignore lint/suspicious/noExplicitAny: the tests assert on the shape
type OnPush = (body: any, response: ServerResponse, request: IncomingMessage) => void;
type OnRead = (request: IncomingMessage, response: ServerResponse) => void;

/** A push agent on a loopback port that writes its own HTTP answers. Gives its address. */
export async function listen(onPush: OnPush, onRead: OnRead = (_, response) => response.end()): Promise<string> {
  const server = createServer(async (request, response) => {
    if (request.method === "POST") onPush(await json(request), response, request);
    else onRead(request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
