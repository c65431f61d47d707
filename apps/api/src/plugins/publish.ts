import type { IncomingMessage } from "node:http";
import { pluginVersions, type Tx } from "@flotilla/db";
import { type PluginContents, PluginError, requireValid, withContentHash } from "@flotilla/plugins";
import { limits, type PublishedPlugin } from "@flotilla/protocol";
import { and, count, eq, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { bodyCutShort, bodyTooLarge } from "../http/body.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import type { Unpack } from "./open-archive.ts";
import { asVersion, inRegistry } from "./registry.ts";
import { checkStoredBytes, describePlugin, storeTarball } from "./store.ts";

/** Routes have these where a plugin's name would be. */
const RESERVED_NAMES = ["sources"];

async function* piecesOf(request: IncomingMessage): AsyncGenerator<Buffer> {
  try {
    // Destroying the request would take the refusal's connection with it.
    yield* request.iterator({ destroyOnReturn: false });
  } catch {
    throw bodyCutShort();
  }
}

export async function readTarball(request: IncomingMessage, unpack: Unpack): Promise<PluginContents> {
  if (Number(request.headers["content-length"] ?? 0) > limits.pluginBytes) throw bodyTooLarge(limits.pluginBytes);
  try {
    return await unpack(piecesOf(request));
  } catch (error) {
    if (!(error instanceof PluginError && error.kind === "archive")) throw error;
    throw new AppError("invalid_request", `the body is not a plugin's tarball: ${error.message}`);
  }
}

/** Adds a version. The same content again changes nothing, and other content never gets a number that was used. */
export function publishPlugin(ctx: Ctx, sent: PluginContents): Promise<PublishedPlugin> {
  const files = requireValid(sent.files).manifest.sha256 ? sent.files : withContentHash(sent.files);
  const { row, warnings } = describePlugin({ ...sent, files });
  const { name, version } = row;
  if (RESERVED_NAMES.includes(name)) throw new AppError("invalid_plugin", `a plugin cannot be named ${name}`);

  return ctx.audited(async (tx) => {
    // A second publisher of the same version waits here for the first.
    const [added] = await tx
      .insert(pluginVersions)
      .values({ ...row, orgId: ctx.orgId, skipped: [], size: 0 })
      .onConflictDoNothing()
      .returning();
    const numbered = and(inRegistry(ctx.orgId), eq(pluginVersions.name, name), eq(pluginVersions.version, version));
    const [known] = added ? [added] : await tx.select().from(pluginVersions).where(numbered).for("no key update");
    if (known?.fingerprint !== row.fingerprint) {
      const state = known?.removedAt ? "was once published" : "is already published";
      throw new AppError(
        "conflict",
        `${name} ${version} ${state} with other content; raise \`version\` in plugin.yaml`,
      );
    }
    const created = added !== undefined || known.removedAt !== null;
    const stored = created ? await storeTarball(tx, known, files) : known;
    if (created) await checkRegistryRoom(tx, ctx.orgId);
    ctx.audit.note({ plugin: name, version, sha256: row.contentHash, created });
    return { ...asVersion(stored), created, warnings };
  });
}

async function checkRegistryRoom(tx: Tx, orgId: string): Promise<void> {
  // Locked only now, since holding it through a large write would stall changes to the hierarchy.
  await lockOrg(tx, orgId);
  const names = sql`count(distinct ${pluginVersions.name}) filter (where ${pluginVersions.removedAt} is null)`;
  const [has = { names: 0, versions: 0 }] = await tx
    .select({ names: names.mapWith(Number), versions: count() })
    .from(pluginVersions)
    .where(inRegistry(orgId));
  if (has.names > limits.pluginsPerOrg)
    throw new AppError("limit_reached", `an org can have ${limits.pluginsPerOrg} plugins; remove one first`);
  if (has.versions > limits.pluginVersionsPerOrg)
    throw new AppError("limit_reached", `an org can publish ${limits.pluginVersionsPerOrg} plugin versions`);
  await checkStoredBytes(tx, orgId, "published");
}
