import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { Client as OldClient } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport as OldStdioTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { StreamableHTTPClientTransport as OldHttpTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { expect, onTestFinished } from "vitest";
import { flotillaBin } from "../../support/product.ts";

export const CLIENTS = ["current", "legacy", "1.x"];
const info = { name: "test-host", version: "1.0.0" };

/** An official client, connected to `flotilla mcp` with `env` and `args`, or else to `url` with `token`. */
export async function connectHost({ client: kind = "legacy", env, args = [], url, token }) {
  const isOld = kind === "1.x";
  const client = isOld
    ? new OldClient(info)
    : new Client(info, kind === "current" ? { versionNegotiation: { mode: "auto" } } : {});
  const transport = env
    ? new (isOld ? OldStdioTransport : StdioClientTransport)({
        command: process.execPath,
        args: [flotillaBin, "mcp", ...args],
        env,
        stderr: "pipe",
      })
    : new (isOld ? OldHttpTransport : StreamableHTTPClientTransport)(new URL(url), {
        requestInit: { headers: { Authorization: `Bearer ${token}` } },
      });
  const pushed = [];
  client.fallbackNotificationHandler = async ({ method, params }) => {
    if (method === "notifications/claude/channel") pushed.push(params);
  };
  let stderr = "";
  transport.stderr?.on("data", (chunk) => {
    stderr += chunk;
  });
  onTestFinished(() => client.close());
  await client.connect(transport);
  const { tools } = await client.listTools();

  const called = new Set();
  const call = async (name, input = {}, options = {}) => {
    called.add(name);
    const request = { name, arguments: input };
    const result = await (isOld ? client.callTool(request, undefined, options) : client.callTool(request, options));
    return { text: result.content[0].text, isError: result.isError === true };
  };
  const text = async (name, input, options) => {
    const result = await call(name, input, options);
    expect(result.isError, result.text).toBe(false);
    return result.text;
  };
  return {
    client,
    tools,
    called,
    pushed,
    pid: transport.pid,
    stderr: () => stderr,
    call,
    text,
    json: async (name, input, options) => JSON.parse(await text(name, input, options)),
    /** The text of a call that must fail. */
    async error(name, input) {
      const result = await call(name, input);
      expect(result).toEqual({ isError: true, text: expect.stringMatching(/^Error: /) });
      return result.text;
    },
  };
}
