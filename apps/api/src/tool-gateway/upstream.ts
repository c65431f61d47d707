import type { ToolResult } from "@flotilla/protocol";

/** A tool server, however it is reached. The gateway checks, renames and scrubs what it gives, and sets the time limits. */
export interface Upstream {
  /** The tools of all pages, as the server describes them. */
  listTools(signal: AbortSignal): Promise<unknown[]>;
  /** `name` is the server's own. A call that may have run must not be sent again. */
  callTool(name: string, args: Record<string, unknown>, signal: AbortSignal, inputSchema?: object): Promise<ToolResult>;
}

/** Why a server gave no answer, in words that an agent may read once they are scrubbed: "it is not connected". */
export class UpstreamFailure extends Error {}
