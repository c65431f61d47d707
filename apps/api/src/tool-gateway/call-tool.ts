import {
  cleanJsonText,
  cutText,
  DEFAULT_APPROVAL_WAIT_SECS,
  formatBytes,
  limits,
  matchPolicy,
  splitToolName,
  type ToolCall,
  type ToolResult,
} from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { nestsWithin } from "./catalog.ts";
import { withDeadline } from "./deadline.ts";
import { approvalContext, awaitGrant, type Grant, spendGrant } from "./grants.ts";
import type { LinkedServer } from "./linked-server.ts";
import { type LoggedCall, logCall, type Outcome } from "./log-call.ts";
import type { ServerRecord } from "./server-record.ts";
import { loadStanding } from "./standing.ts";
import { UpstreamFailure } from "./upstream.ts";

const LISTED_NAME = new RegExp(`^[\\w-]{1,${limits.toolNameChars}}$`);
/** A name that is not in the list makes the gateway look again, but not more often than this. */
const RELIST = { listMs: 1000, failureMs: 0 };

const ending = (status: Outcome["status"], text: string): Outcome => ({
  status,
  result: { content: [{ type: "text", text }], isError: true },
});

/** One call, from the policy to the result. */
class Call implements LoggedCall {
  readonly startedAt = performance.now();
  readonly name: string;
  approvalId: string | undefined;
  /** As the log shows them. */
  args: unknown;
  readonly #args: Record<string, unknown>;
  readonly #waitSecs: number;
  /** The id of the server that the approval is for. */
  #askedOf: string | undefined;

  constructor(
    private readonly ctx: Ctx,
    readonly workspaceId: string,
    call: ToolCall,
    private readonly signal: AbortSignal,
  ) {
    this.name = cutText(call.name, 255);
    this.#args = call.arguments ?? {};
    this.args = this.#args;
    this.#waitSecs = Math.min(call.wait_secs ?? DEFAULT_APPROVAL_WAIT_SECS, limits.toolApprovalWaitSecs);
  }

  /** `grant` is a yes that has come, after which the policy and the server are read once more. */
  async run(grant?: Grant): Promise<Outcome> {
    const { ctx, name } = this;
    const { permits } = ctx.app.gateway;
    const permitted = !grant && permits.find(this.workspaceId, name);
    if (permitted) return this.#send(permitted);

    const askedAt = performance.now();
    const serverName = splitToolName(name)?.server ?? "";
    const { rules, servers } = await loadStanding(ctx, this.workspaceId, serverName);
    const { action } = matchPolicy(rules, name);
    const [server] = servers;
    if (action === "deny") {
      if (grant) await spendGrant(ctx, grant);
      return ending("denied", `${name} is denied by this workspace's tool policy. An admin can change that.`);
    }
    if (!server || !LISTED_NAME.test(name)) return this.#unknown();
    if (action === "allow") permits.note(this.workspaceId, name, server, askedAt);
    if (action === "ask" && !grant) return this.#ask(server);
    // A yes is for one server, and not for another that has taken its name.
    if (grant && server.id !== this.#askedOf) return this.run();
    return this.#send(server, grant);
  }

  #unknown(): Outcome {
    return ending("error", `Unknown tool: ${this.name}. List the tools to see which there are.`);
  }

  async #ask(server: ServerRecord): Promise<Outcome> {
    const { name, workspaceId } = this;
    const asked = { workspaceId, serverId: server.id, tool: name, args: this.#args };
    const shown = approvalContext(asked);
    if (Buffer.byteLength(shown) > limits.approvalContextBytes) {
      const most = formatBytes(limits.approvalContextBytes);
      return ending("error", `${name} needs approval, which can show at most ${most} of arguments. It was not called.`);
    }
    if (cleanJsonText(shown) !== shown)
      return ending("error", `${name} needs approval, which cannot show a NUL or half a character. It was not called.`);

    const secsLeft = Math.max(this.#waitSecs - (performance.now() - this.startedAt) / 1000, 0);
    const grant = await awaitGrant(this.ctx, asked, secsLeft, this.signal);
    this.approvalId = grant.id;
    this.#askedOf = server.id;
    const approval = `approval ${grant.id}`;
    switch (grant.status) {
      case "approved":
        return this.run(grant);
      case "pending":
        return ending(
          "pending",
          `${name} has not run: ${approval} is pending. Repeat this call with the same arguments, and it runs once a person has approved.`,
        );
      case "denied":
        return ending("denied", `${name} has not run: ${approval} was denied.`);
      case "expired":
        return ending("denied", `${name} has not run: ${approval} has expired. Repeat the call to ask again.`);
    }
  }

  async #find(linked: LinkedServer, secs: number) {
    const known = linked.known?.tools.get(this.name);
    if (known) return known;
    const { catalog, failure } = await withDeadline(secs, this.signal, () => linked.list(this.ctx, RELIST).done);
    if (!catalog) throw new UpstreamFailure(failure);
    return catalog.tools.get(this.name);
  }

  async #send(server: ServerRecord, grant?: Grant): Promise<Outcome> {
    const { ctx, signal } = this;
    const linked = await ctx.app.gateway.link(server);
    const { scrubber, upstream } = linked.link;
    this.args = scrubber.value(this.#args);
    const failed = (error: unknown, more: string): Outcome => {
      if (signal.aborted) return ending("canceled", `${this.name} was canceled.`);
      return ending("error", `The tool server ${server.name} failed: ${linked.explain(error)}. ${more}`);
    };

    // Before the yes is spent, so that it is not lost on a server that is known to be down.
    const tool = await this.#find(linked, server.timeoutSecs).catch((error) =>
      failed(error, "The tool was not called."),
    );
    if (!tool) return this.#unknown();
    if ("status" in tool) return tool;
    signal.throwIfAborted();
    if (grant && !(await spendGrant(ctx, grant))) return this.run();

    try {
      const { content, structuredContent, isError } = await withDeadline(server.timeoutSecs, signal, (ended) =>
        upstream(ctx, this.workspaceId).callTool(tool.ownName, this.#args, ended, tool.listed.inputSchema),
      );
      if (!nestsWithin([content, structuredContent], limits.jsonNesting))
        throw new UpstreamFailure(`its result is nested deeper than ${limits.jsonNesting} levels`);
      const result: ToolResult = { content: scrubber.value(content) };
      if (structuredContent !== undefined) result.structuredContent = scrubber.value(structuredContent);
      if (isError) result.isError = true;
      return { status: isError ? "error" : "ok", result };
    } catch (error) {
      return failed(error, "The call was not repeated.");
    }
  }
}

/** Calls a tool as a workspace, and logs it. Whatever keeps the tool from answering is an `isError` result. */
export async function callTool(
  ctx: Ctx,
  workspaceId: string,
  input: ToolCall,
  signal: AbortSignal,
): Promise<ToolResult> {
  const call = new Call(ctx, workspaceId, input, signal);
  const outcome = await call.run().catch((error: unknown) => {
    if (signal.aborted) return ending("canceled", `${call.name} was canceled.`);
    if (error instanceof AppError && error.code === "limit_reached")
      return ending("error", `${call.name} has not run: ${error.message}.`);
    throw error;
  });
  await logCall(ctx, call, outcome);
  return outcome.result;
}
