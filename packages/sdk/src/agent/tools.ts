import type { GatewayTools, ToolResult } from "@flotilla/protocol";
import type { RequestOptions } from "../http/client.ts";

type Request = <T>(method: string, path: string, options: RequestOptions) => Promise<T>;
type Patience = Pick<RequestOptions, "signal" | "retrySecs">;

// Longer than the gateway waits for a person and then for a server, since its own limits give the better error.
const TIMEOUT_SECS = 3600;
const LIST_TIMEOUT_SECS = 45;

/**
 * The tools that the gateway lets this workspace use.
 * @example const { content, isError } = await agent.tools.call("github__get_issue", { number: 7 });
 */
export class AgentTools {
  constructor(private readonly request: Request) {}

  /** `unavailable` names the servers whose tools are missing from the list, and why. */
  list(patience?: Patience): Promise<GatewayTools> {
    return this.request("GET", "", { ...patience, timeoutSecs: LIST_TIMEOUT_SECS });
  }

  /**
   * A call that is denied, fails or still waits for approval after `waitSecs` is a result with `isError`.
   * One that may have arrived is never sent again.
   */
  call(
    name: string,
    input: Record<string, unknown> = {},
    { waitSecs, ...patience }: Patience & { waitSecs?: number } = {},
  ): Promise<ToolResult> {
    const body = { name, arguments: input, wait_secs: waitSecs };
    return this.request("POST", "/call", { ...patience, body, timeoutSecs: TIMEOUT_SECS });
  }
}
