import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { limits } from "@flotilla/protocol";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "./listen.ts";

test("a connection that never sent a request does not hold up a stop", async () => {
  const http = await listen("127.0.0.1", 0, () => new Response("ok"));
  const unused = connect(http.port, "127.0.0.1");
  await once(unused, "connect");
  // Connections are accepted in order, so after this the server has the first.
  expect(await (await fetch(`http://127.0.0.1:${http.port}`)).text()).toBe("ok");
  await Promise.all([http.drain(), once(unused, "close")]);
});

async function connectTo(handle, patience = {}) {
  const http = await listen("127.0.0.1", 0, handle, { ...limits, ...patience });
  const client = connect(http.port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => {
    client.destroy();
    return http.drain();
  });
  return client;
}

const get = (path: string): string => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
// More than the kernel buffers.
const large = (): Response => new Response("x".repeat(32 * 1024 * 1024));

test("a request that trickles past its time is 408", async () => {
  const client = await connectTo(() => new Promise(() => {}), { requestArrivalSecs: 0.5 });
  client.write("POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 10\r\n\r\n{");
  expect(await text(client)).toMatch(/^HTTP\/1.1 408/);
});

test("a reader that stalls is cut off, and what it pipelined behind its answer is never handled", async () => {
  const handled = [];
  let closed = false;
  const handle = (_request, { incoming, outgoing }) => {
    handled.push(incoming.url);
    outgoing.once("close", () => {
      closed = true;
    });
    return large();
  };
  const client = await connectTo(handle, { stalledAnswerSecs: 0.2 });
  client.write(get("/first") + get("/second"));
  await expect.poll(() => closed).toBe(true);
  expect(handled).toEqual(["/first"]);
});

test("pipelined requests are all answered, in order", async () => {
  const client = await connectTo((request) => new Response(`answer ${new URL(request.url).pathname}.`));
  client.write(get("/1") + get("/2") + get("/3").replace("Host:", "Connection: close\r\nHost:"));
  expect((await text(client)).match(/answer \/\d/g)).toEqual(["answer /1", "answer /2", "answer /3"]);
});
