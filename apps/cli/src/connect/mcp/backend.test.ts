import { expect, onTestFinished, test } from "vitest";
import { mcpBackend } from "./backend.ts";

/** Lists one tool on each of two pages, after a line that is no message, and fails each call with its secret. */
const SERVER = `
console.log("Starting");
require("readline").createInterface(process.stdin).on("line", (line) => {
  const { id, method, params } = JSON.parse(line);
  const tools = [{ name: params?.cursor ?? "first", inputSchema: { type: "object" } }];
  const answer = {
    initialize: { result: { protocolVersion: "2025-06-18", capabilities: { tools: {} }, serverInfo: { name: "s", version: "1" } } },
    "tools/list": { result: { tools, nextCursor: params?.cursor ? undefined : "second" } },
    "tools/call": { error: { code: -32000, message: "bad key " + process.env.DOOR } },
  }[method];
  if (answer) console.log(JSON.stringify({ jsonrpc: "2.0", id, ...answer }));
});`;

function serve(command) {
  const backend = mcpBackend(command, undefined);
  onTestFinished(() => backend.close());
  const work = backend.start({ secrets: async () => ({ DOOR: "open-sesame" }) }, {});
  return async (call, fields = {}) => {
    const message = { metadata: { tool_request: { task_id: "t", call } } };
    const reply = await work(
      { id: "t", kind: "trigger", attempt: 1, message, ...fields },
      new AbortController().signal,
    );
    return reply.state ?? JSON.parse(reply.text);
  };
}

const call = { name: "first", arguments: {} };

test("it reads all pages, scrubs errors, and runs only the gateway's first attempt", async () => {
  const ask = serve(`"${process.execPath}" -e '${SERVER}'`);
  expect((await ask(undefined, { attempt: 2 })).result.tools.map(({ name }) => name)).toEqual(["first", "second"]);
  expect((await ask(call)).error).toContain("bad key [redacted]");
  expect((await ask(call, { attempt: 2 })).error).toContain("not repeated");
  for (const fields of [{ kind: "peer_agent" }, { kind: "canvas_user" }, { kind: "external" }, { id: "retry" }])
    expect(await ask(call, fields)).toBe("rejected");
});

test("a command that is no server is reported with its exit code", async () => {
  expect(await serve("exit 3")(call)).toEqual({ error: "the MCP server exited with code 3" });
});
