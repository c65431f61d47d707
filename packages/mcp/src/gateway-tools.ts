import { splitToolName } from "@flotilla/protocol";
import { messageOf } from "@flotilla/sdk/internal";
import { type CallToolResult, isCallToolResult, isSpecType, type Tool } from "@modelcontextprotocol/server";
import type { ToolSource } from "./server.ts";
import { failure } from "./tool.ts";

const ACTING_ARGUMENT = "source_workspace_id";
const ASK_NOTE = "A person must approve each call.";

/** The tool gateway as one workspace sees it. */
export interface Gateway {
  workspaceId: string;
  list(signal: AbortSignal): Promise<{ tools: { name: string; action: string }[] }>;
  call(name: string, given: Record<string, unknown>, signal: AbortSignal): Promise<unknown>;
}

/** `<server>__<tool>`. No fleet tool has two underscores in a row. */
export const isGatewayName = (name: string): boolean => splitToolName(name) !== undefined;

/** Nothing for a tool that is not well formed, since a client would refuse the whole list for it. */
function listingOf({ action, ...listed }: { name: string; action: string }): Tool | undefined {
  if (!isSpecType.Tool(listed)) return undefined;
  const tool = listed as Tool;
  return action === "ask" ? { ...tool, description: `${tool.description ?? ""}\n\n${ASK_NOTE}`.trimStart() } : tool;
}

const takesActingArgument = (tool: Tool): boolean => ACTING_ARGUMENT in (tool.inputSchema.properties ?? {});

/** The gateway's tools for the workspaces of a session. The gateway alone decides what may be called. */
export class GatewayTools implements ToolSource {
  /** By name, as last listed, with the workspaces that have each. */
  #known = new Map<string, { tool: Tool; holders: Gateway[] }>();

  constructor(
    private readonly gateways: [Gateway, ...Gateway[]],
    private readonly explain: (error: unknown) => string = messageOf,
    private readonly warn?: (text: string) => void,
  ) {}

  async list(signal: AbortSignal): Promise<Tool[]> {
    const lists = await Promise.all(this.gateways.map((gateway) => this.#toolsOf(gateway, signal)));
    this.#known = new Map();
    for (const { gateway, tool } of lists.flat()) {
      const known = this.#known.get(tool.name) ?? { tool, holders: [] };
      known.holders.push(gateway);
      this.#known.set(tool.name, known);
    }
    return [...this.#known.values()].map(({ tool, holders }) => {
      if (this.gateways.length === 1 || takesActingArgument(tool)) return tool;
      const acting = {
        type: "string",
        enum: holders.map(({ workspaceId }) => workspaceId),
        description: "Which of your workspaces acts. Default: the first of these",
      };
      const properties = { ...tool.inputSchema.properties, [ACTING_ARGUMENT]: acting };
      return { ...tool, inputSchema: { ...tool.inputSchema, properties } };
    });
  }

  call(name: string, given: Record<string, unknown>, signal: AbortSignal): Promise<CallToolResult> | undefined {
    return isGatewayName(name) ? this.#call(name, given, signal) : undefined;
  }

  async #toolsOf(gateway: Gateway, signal: AbortSignal): Promise<{ gateway: Gateway; tool: Tool }[]> {
    try {
      const { tools } = await gateway.list(signal);
      return tools.flatMap((listed) => listingOf(listed) ?? []).map((tool) => ({ gateway, tool }));
    } catch (error) {
      const reason = this.explain(error);
      if (!signal.aborted) this.warn?.(`the gateway's tools are not listed: ${reason}`);
      return [];
    }
  }

  async #call(name: string, given: Record<string, unknown>, signal: AbortSignal): Promise<CallToolResult> {
    try {
      if (this.gateways.length > 1 && !this.#known.has(name)) await this.list(signal);
      const [gateway, input] = this.#acting(name, given);
      const result = await gateway.call(name, input, signal);
      return isCallToolResult(result) ? result : failure(`${name} gave an answer that is not an MCP tool result`);
    } catch (error) {
      return failure(this.explain(error));
    }
  }

  #acting(name: string, given: Record<string, unknown>): [Gateway, Record<string, unknown>] {
    const known = this.#known.get(name);
    const usual = known?.holders[0] ?? this.gateways[0];
    if (this.gateways.length === 1 || (known && takesActingArgument(known.tool))) return [usual, given];
    const { [ACTING_ARGUMENT]: id, ...input } = given;
    const gateway = id ? this.gateways.find(({ workspaceId }) => workspaceId === String(id).toLowerCase()) : usual;
    if (gateway) return [gateway, input];
    const ids = this.gateways.map(({ workspaceId }) => workspaceId);
    throw new Error(`${ACTING_ARGUMENT} must be one of your workspaces: ${ids.join(", ")}`);
  }
}
