import { type IncomingMessage, ServerResponse } from "node:http";
import { claimOf } from "../shares/claim.ts";

/** The class of a server's answers. One that the network does not take at once counts against its org, and may stall only so long. */
export const watchedResponses = (stalledMs: number) =>
  class<Request extends IncomingMessage> extends ServerResponse<Request> {
    override end(content?: unknown, encoding?: unknown, done?: unknown): this {
      super.end(content, encoding as BufferEncoding, done as () => void);
      if (this.writableLength === 0 || this.destroyed) return this;
      // Node restarts this timer while a write makes progress, and destroys the socket when it runs out.
      this.setTimeout(stalledMs);
      const claim = claimOf(this.req);
      // Bytes are a static file, which all readers share, or a download, which has a budget of its own.
      if (claim && typeof content === "string") {
        const reader = { orgId: claim.orgId, cut: () => this.destroy() };
        this.once("close", claim.backlogs.hold(reader, this, content.length));
      }
      return this;
    }
  };
