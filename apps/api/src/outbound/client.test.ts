import undiciClock from "undici/lib/util/timers.js";
import { expect, onTestFinished, test } from "vitest";
import { fakeNetwork } from "../../test/fake-network.ts";
import { startPushAgent } from "../../test/push-agent.ts";
import { OutboundClient } from "./client.ts";

const [FIRST, SECOND] = ["192.0.2.1", "192.0.2.2"];

function clientOn(network, allowPrivate = false) {
  const client = new OutboundClient(allowPrivate, network);
  onTestFinished(() => client.close());
  return async (url, signal = new AbortController().signal) => {
    const answer = await client.request(new URL(url), { method: "POST", body: "{}", signal });
    await answer.body.dump();
    return answer.statusCode;
  };
}

const answerAndClose = (_request, response) => void response.setHeader("Connection", "close").end();

test("it resolves once, connects to the address that it checked, and keeps the name as Host", async () => {
  const server = await startPushAgent(answerAndClose);
  const network = fakeNetwork({ names: { "agent.test": [FIRST] }, servers: { [FIRST]: server } });
  expect(await clientOn(network)("http://agent.test:8000/a2a?x=1")).toBe(200);
  expect(network.lookups).toEqual(["agent.test"]);
  expect(network.dials).toEqual([{ address: FIRST, host: "agent.test:8000", port: "8000" }]);
  expect(server.requests).toMatchObject([{ path: "/a2a?x=1", headers: { host: "agent.test:8000" } }]);
});

test("a name with any forbidden address is refused before a connection is tried", async () => {
  const network = fakeNetwork();
  const post = clientOn(network);
  for (const address of ["127.0.0.1", "10.0.0.1", "169.254.0.1", "100.64.0.1", "::1", "::ffff:10.0.0.1", "::a00:1"]) {
    network.names["agent.test"] = [FIRST, address];
    await expect(post("http://agent.test"), address).rejects.toMatchObject({ code: "address_refused" });
  }
  expect(network.dials).toEqual([]);
});

test("a forbidden address in the URL is refused however it is spelled", async () => {
  const network = fakeNetwork();
  const post = clientOn(network);
  for (const host of ["10.0.0.1", "167772161", "0xa.1", "012.0.0.1", "[::ffff:10.0.0.1]", "[::10.0.0.1]", "0"]) {
    await expect(post(`http://${host}`), host).rejects.toMatchObject({ code: "address_refused" });
  }
  expect([network.lookups, network.dials]).toEqual([[], []]);
});

test("allowing private addresses does not allow link-local ones", async () => {
  const names = { "office.test": ["10.0.0.1"], "link.test": ["169.254.0.1"] };
  const network = fakeNetwork({ names, servers: { "10.0.0.1": await startPushAgent(answerAndClose) } });
  const post = clientOn(network, true);
  expect(await post("http://office.test")).toBe(200);
  await expect(post("http://link.test")).rejects.toMatchObject({ code: "address_refused" });
  expect(network.dials).toMatchObject([{ address: "10.0.0.1" }]);
});

test("a name that turns private after its first use is refused from then on", async () => {
  const answers = [[FIRST], ["10.0.0.1"]];
  const servers = { [FIRST]: await startPushAgent(answerAndClose) };
  const network = fakeNetwork({ names: { "agent.test": () => answers.shift() }, servers });
  const post = clientOn(network);
  expect(await post("http://agent.test")).toBe(200);
  await expect(post("http://agent.test")).rejects.toMatchObject({ code: "address_refused" });
  expect(network.dials).toMatchObject([{ address: FIRST }]);
});

test("the next address is tried when one refuses, and a failure says why", async () => {
  const names = { "two.test": [FIRST, SECOND], "down.test": [FIRST], "empty.test": [] };
  const post = clientOn(fakeNetwork({ names, servers: { [SECOND]: await startPushAgent(answerAndClose) } }));
  expect(await post("http://two.test")).toBe(200);
  for (const [host, why] of Object.entries({ down: "ECONNREFUSED", unknown: "ENOTFOUND", empty: "no address" })) {
    await expect(post(`http://${host}.test`)).rejects.toMatchObject({
      code: "unreachable",
      message: expect.stringContaining(why),
    });
  }
});

test.for([301, 302, 303, 307, 308])("a %i is not followed", async (status) => {
  const server = await startPushAgent((_, response) => void response.writeHead(status, { Location: "/next" }).end());
  expect(await clientOn(fakeNetwork({ servers: { [FIRST]: server } }))(`http://${FIRST}`)).toBe(status);
  expect(server.requests).toHaveLength(1);
});

test("the signal ends a request whose name is still resolving, and nothing is sent later", async () => {
  const server = await startPushAgent(answerAndClose);
  let resolveName: (addresses: string[]) => void;
  const resolved = new Promise((resolve) => {
    resolveName = resolve;
  });
  const network = fakeNetwork({ names: { "slow.test": () => resolved }, servers: { [FIRST]: server } });
  const [post, timeout] = [clientOn(network), new AbortController()];
  const call = post("http://slow.test/abandoned", timeout.signal);
  await expect.poll(() => network.lookups).toHaveLength(1);
  timeout.abort(new Error("time is up"));
  await expect(call).rejects.toThrow("time is up");

  resolveName([FIRST]);
  await post("http://slow.test/wanted");
  expect(server.requests.map((request) => request.path)).toEqual(["/wanted"]);
});

test("an agent may be silent for six minutes, before its answer and within it", async () => {
  const responses = [];
  const server = await startPushAgent((_, response) => void responses.push(response));
  const client = new OutboundClient(false, fakeNetwork({ servers: { [FIRST]: server } }));
  onTestFinished(() => client.close());
  // The first tick starts a timer that was just set.
  const passSixMinutes = () => [0, 360_000].map((ms) => undiciClock.tick(ms));

  const call = client.request(new URL(`http://${FIRST}`), { method: "POST", signal: new AbortController().signal });
  await expect.poll(() => responses).toHaveLength(1);
  passSixMinutes();
  responses[0].write("slow ");
  const text = (await call).body.text();
  passSixMinutes();
  responses[0].end("answer");
  expect(await text).toBe("slow answer");
});
