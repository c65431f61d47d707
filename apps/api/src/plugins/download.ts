import { pluginParts, workspacePlugins } from "@flotilla/db";
import { and, eq } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import type { Http } from "../http/route.ts";
import { installOf } from "./installs.ts";
import { resolveSource } from "./resolve.ts";
import { parseSource } from "./source.ts";
import { PART_BYTES, type StoredVersion } from "./store.ts";

/** Proxies refuse an answer whose headers are over a few KiB. */
const SKIPPED_HEADER_BYTES = 2000;

export async function downloadPlugin(
  ctx: Ctx,
  http: Http,
  { id: workspaceId, name, source: given }: { id: string; name: string; source?: string },
): Promise<Response> {
  const [installed] = given
    ? []
    : await ctx.inOrg((tx) => tx.select().from(workspacePlugins).where(installOf(workspaceId, name)));
  const source = parseSource(given ?? installed?.source ?? name, ctx.app.config);
  const version = await resolveSource(ctx, workspaceId, source, { name });
  // One part is being sent while the next is read.
  ctx.app.shares.files.takeWhileOpen(ctx.orgId, Math.min(version.size, 2 * PART_BYTES), http.env.outgoing);
  return new Response(await partsOf(ctx, version), {
    headers: {
      "Content-Type": "application/gzip",
      "Content-Length": String(version.size),
      "Content-Disposition": `attachment; filename="${name}.tar.gz"`,
      "X-Plugin-Name": name,
      "X-Plugin-Source": source.text,
      "X-Plugin-Version": version.version,
      "X-Plugin-Sha256": version.contentHash,
      ...(version.skipped.length > 0 && { "X-Plugin-Skipped": skippedHeader(version.skipped) }),
    },
  });
}

function skippedHeader(paths: string[]): string {
  const all = `${paths.map(encodeURIComponent).join(",")},`;
  return all.slice(0, Math.max(all.lastIndexOf(",", SKIPPED_HEADER_BYTES), 0));
}

/** Each part has a transaction of its own, so a slow reader holds no connection. */
async function partsOf(ctx: Ctx, { id, size }: StoredVersion): Promise<Buffer | ReadableStream<Uint8Array>> {
  let [seq, readBytes] = [0, 0];
  async function next(): Promise<Buffer> {
    const where = and(eq(pluginParts.versionId, id), eq(pluginParts.seq, seq++));
    const [part] = await ctx.inOrg((tx) => tx.select({ content: pluginParts.content }).from(pluginParts).where(where));
    if (!part) throw new AppError("not_found", "the plugin has just been removed");
    readBytes += part.content.length;
    return part.content;
  }
  const first = await next();
  if (readBytes === size) return first;
  return new ReadableStream({
    start: (stream) => stream.enqueue(first),
    pull: async (stream) => (readBytes < size ? stream.enqueue(await next()) : stream.close()),
  });
}
