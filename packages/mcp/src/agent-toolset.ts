import { ApiError } from "@flotilla/sdk";
import { messageOf } from "@flotilla/sdk/internal";
import { z } from "zod";
import type { AgentContext, Seat, Session } from "./context.ts";
import { agentInstructions, type Delivery } from "./instructions.ts";
import { agentTools } from "./registry.ts";
import type { Toolset } from "./server.ts";
import { listingOf, runTool, type Tool } from "./tool.ts";

const ActingWorkspace = z.string().optional().describe("Which of your workspaces acts. Default: the first");

export function explainFailure(error: unknown): string {
  if (!(error instanceof ApiError && error.status === 401)) return messageOf(error);
  return "the workspace's token is revoked or has expired, or the workspace was removed. Ask an operator for a new token";
}

function actingSeat({ seats }: Session, { actingArgument }: Tool<AgentContext>, given: Record<string, unknown>): Seat {
  const id = actingArgument && given[actingArgument];
  const seat = id ? seats.find(({ agent }) => typeof id === "string" && agent.id === id.toLowerCase()) : seats[0];
  if (seat) return seat;
  throw new Error(`${actingArgument} must be one of your workspaces: ${seats.map(({ agent }) => agent.id).join(", ")}`);
}

/** The registry's tools, acting as the workspaces of a session. */
export function agentToolset(session: Session, delivery: Delivery, explain = explainFailure): Toolset {
  const ids = session.seats.map(({ agent }) => agent.id);
  const asListed = (tool: Tool<AgentContext>): Tool<AgentContext> =>
    tool.actingArgument && ids.length > 1
      ? { ...tool, input: tool.input.extend({ [tool.actingArgument]: ActingWorkspace }) }
      : tool;
  return {
    instructions: agentInstructions(ids, delivery),
    list: () => agentTools.map(asListed).map(listingOf),
    call(name, given, signal) {
      const tool = agentTools.find((each) => each.name === name);
      return tool && runTool(tool, given, () => ({ ...session, ...actingSeat(session, tool, given), signal }), explain);
    },
  };
}
