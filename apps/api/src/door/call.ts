import type { A2aVersion } from "@flotilla/protocol";
import type { Json } from "../a2a/model.ts";
import { claimedCaller } from "../auth/authenticate.ts";
import type { Ctx } from "../ctx.ts";
import { json } from "../http/respond.ts";
import type { Http } from "../http/route.ts";
import { taskNotFound } from "../tasks/follow-task.ts";
import type { TaskRecord } from "../tasks/read-task.ts";
import { senderOf } from "../tasks/sender.ts";
import type { Sender } from "../tasks/steps/accept-message.ts";

/** One well-formed JSON-RPC call at a workspace's standard door. */
export class DoorCall {
  readonly sender: Sender;

  constructor(
    readonly ctx: Ctx,
    readonly http: Http,
    readonly targetId: string,
    readonly version: A2aVersion,
    readonly envelope: Json,
    readonly text: string,
  ) {
    this.sender = senderOf(ctx.principal, claimedCaller(http));
  }

  /** Whose tasks it sees. An admin that acts as nobody sees everyone's. */
  get owner(): string | undefined {
    return this.sender.kind === "canvas_user" ? undefined : this.sender.caller;
  }

  /** Someone else's task looks absent. */
  async findTask(id: string): Promise<TaskRecord> {
    const record = await this.ctx.app.readTask({
      org_id: this.ctx.orgId,
      id,
      target_id: this.targetId,
      caller: this.owner,
    });
    if (!record) throw taskNotFound();
    return record;
  }

  wrap(result: unknown): Json {
    return { jsonrpc: "2.0", id: this.envelope.id ?? null, result };
  }

  answer(result: unknown): Response {
    return json(this.wrap(result));
  }
}
