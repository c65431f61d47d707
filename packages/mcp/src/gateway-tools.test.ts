import { expect, test } from "vitest";
import { GatewayTools } from "./gateway-tools.ts";

const { signal } = new AbortController();
const tool = (name, fields = {}) => ({ name, inputSchema: { type: "object" }, action: "allow", ...fields });
const gateway = (workspaceId, tools) => ({
  workspaceId,
  list: async () => ({ tools }),
  call: async (_name, given) => ({ content: [], structuredContent: { workspaceId, given } }),
});

test("of several workspaces, the first that has a tool calls it unless another is named", async () => {
  const tools = new GatewayTools([gateway("a", [tool("s__both")]), gateway("b", [tool("s__both"), tool("s__b")])]);
  const call = async (name, given) => (await tools.call(name, given, signal)).structuredContent;
  expect(await call("s__b", { x: 1 })).toEqual({ workspaceId: "b", given: { x: 1 } });
  expect(await call("s__both", {})).toEqual({ workspaceId: "a", given: {} });
  expect(await call("s__both", { source_workspace_id: "B" })).toEqual({ workspaceId: "b", given: {} });
  expect((await tools.call("s__both", { source_workspace_id: "c" }, signal)).isError).toBe(true);
  const listed = await tools.list(signal);
  expect(listed.map(({ inputSchema }) => inputSchema.properties.source_workspace_id.enum)).toEqual([["a", "b"], ["b"]]);
});

test("a malformed tool, a malformed result or a gateway that is down spoils nothing else", async () => {
  const odd = {
    ...gateway("a", [tool("s__bad", { inputSchema: 1 }), tool("s__good")]),
    call: async () => ({ content: [1] }),
  };
  const down = { ...gateway("b", []), list: () => Promise.reject(new Error("down")) };
  const warnings = [];
  const tools = new GatewayTools([odd, down], undefined, (text) => warnings.push(text));
  expect((await tools.list(signal)).map(({ name }) => name)).toEqual(["s__good"]);
  expect(warnings).toEqual([expect.stringContaining("down")]);
  expect((await tools.call("s__good", {}, signal)).isError).toBe(true);
  expect(tools.call("reply", {}, signal)).toBeUndefined();
});
