import type { Agent } from "@flotilla/sdk";
import type { Mailbox } from "./inbox/mailbox.ts";
import { toolsOf } from "./tool.ts";

/** One workspace that the host acts as. */
export interface Seat {
  agent: Agent;
  mailbox: Mailbox;
}

/** What a transport gives the agent's tools. */
export interface Session {
  seats: [Seat, ...Seat[]];
  /** The server's address as the host knows it. */
  publicUrl: string;
  /** Only where the tools run on the host's own machine. */
  readLocalFile?(path: string): Promise<File>;
}

/** The session, the workspace that acts in this call, and the call's cancellation. */
export interface AgentContext extends Session, Seat {
  signal: AbortSignal;
}

export const agentTool = toolsOf<AgentContext>();
