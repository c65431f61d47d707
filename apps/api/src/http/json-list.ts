import { limits } from "@flotilla/protocol";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { Ctx } from "../ctx.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { claimOf } from "../shares/claim.ts";
import { toAppError } from "./respond.ts";
import type { Http } from "./route.ts";

export interface ListPart<Item> {
  items: Item[];
  last: boolean;
}

/**
 * Answers with a JSON array of any length. Each part is read once the network has taken the one before, so memory holds
 * one at a time. A failure after the first breaks the connection, and the client cannot take half a list for the whole.
 */
export async function jsonList<Item>(
  ctx: Ctx,
  http: Http,
  readPart: () => Promise<ListPart<Item>>,
): Promise<Item[] | Response> {
  const { incoming, outgoing } = http.env;
  let part = await readPart();
  if (part.last) return part.items;

  const claim = claimOf(incoming);
  const reader = { orgId: claim?.orgId ?? "", cut: () => void outgoing.destroy() };
  const write = (bytes: Buffer): Promise<void> =>
    new Promise((resolve) => {
      const done = (): void => {
        outgoing.off("close", done).setTimeout(0);
        claim?.backlogs.forget(reader);
        resolve();
      };
      outgoing.once("close", done).setTimeout(limits.stalledAnswerSecs * 1000);
      outgoing.write(bytes, done);
      claim?.backlogs.hold(reader, bytes, bytes.length);
    });

  outgoing.writeHead(200, { "Content-Type": "application/json" });
  try {
    let separator = "[";
    while (!outgoing.destroyed) {
      if (part.items.length > 0) {
        const writing = write(Buffer.from(separator + stringifyExact(part.items.splice(0)).slice(1, -1)));
        separator = ",";
        await writing;
      }
      if (part.last) break;
      // A slow reader must not outlast a revocation.
      const principal = await ctx.app.credentials.find(ctx.principal.hash);
      if (principal && !principal.removed) part = await readPart();
      else outgoing.destroy();
    }
    outgoing.end(separator === "[" ? "[]" : "]");
  } catch (error) {
    outgoing.destroy();
    // It is too late to answer with it, but this logs it.
    toAppError(error, ctx.requestId, ctx.app.log);
  }
  return RESPONSE_ALREADY_SENT;
}
