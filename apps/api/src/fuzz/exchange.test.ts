import { expect, test } from "vitest";
import { startPushAgent } from "../../test/push-agent.ts";
import { Exchange, faultsIn } from "./exchange.ts";

const JSON_TYPE = { "Content-Type": "application/json", "X-Request-Id": "r1" };
const answering =
  (status, body, headers = JSON_TYPE) =>
  (response) =>
    response.writeHead(status, headers).end(body);

async function exchangeWith(respond) {
  const { port } = await startPushAgent((_request, response) => void respond(response));
  const headers = [["Authorization", "Bearer hunter2"]];
  const exchange = new Exchange(port, {
    method: "POST",
    path: "/x?y=%",
    headers,
    body: Buffer.from("[7]"),
    as: "admin",
  });
  await exchange.ended;
  exchange.hangUp();
  return exchange;
}

test.for([
  ["HTTP 500", answering(500, '{"code":"internal_error"}')],
  ["HTTP 503", answering(503, '{"code":"platform_unavailable"}')],
  ["a JSON-RPC internal error", answering(200, '{"jsonrpc":"2.0","error":{"code":-32603}}')],
  [
    "a JSON-RPC internal error",
    answering(200, 'data: {"error":{"code":-32603}}\n\n', { "Content-Type": "text/event-stream" }),
  ],
  [
    "an exception in a tool",
    answering(200, '{"result":{"isError":true,"content":[{"text":"Error: internal error"}]}}'),
  ],
  ["an answer that is not the JSON", answering(200, "{")],
  ["the connection broke", (response) => response.destroy()],
])("the fuzzer reports %s, with the request and without its token", async ([fault, respond]) => {
  const [report] = faultsIn([await exchangeWith(respond)], []);
  expect(report).toContain(fault);
  expect(report).toContain("POST /x?y=% as admin\nAuthorization: Bearer …\n[7]");
});

test("a refusal or an agent's failure is no fault and no success, and an error in the log is a fault", async () => {
  const answers = [
    answering(400, "{}"),
    answering(502, '{"code":"agent_unreachable"}'),
    answering(200, '{"jsonrpc":"2.0","error":{"code":-32602}}'),
  ];
  const exchanges = await Promise.all(answers.map(exchangeWith));
  expect(exchanges.filter((exchange) => exchange.succeeded)).toEqual([]);
  expect(faultsIn(exchanges, ['{"level":40}'])).toEqual([]);
  expect(faultsIn(exchanges.slice(0, 1), ['{"level":50,"request_id":"r1"}', '{"level":50}'])).toEqual([
    expect.stringMatching(/^an error in the log\nPOST/),
    'in the log: {"level":50}',
  ]);
});
