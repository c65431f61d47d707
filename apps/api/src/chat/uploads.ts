import { randomBytes } from "node:crypto";
import { posix } from "node:path";
import { uploads } from "@flotilla/db";
import { type Attachment, cleanText, cutText } from "@flotilla/protocol";
import { and, eq, sql } from "drizzle-orm";
import { getMimeType } from "hono/utils/mime";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import type { Http } from "../http/route.ts";
import { invalidField } from "../http/validate.ts";
import { findWorkspace, lockWorkspace } from "../workspaces/find-workspace.ts";
import type { ReceivedFile } from "./read-multipart.ts";
import { checkUploadRoom, uploadsOf } from "./upload-room.ts";

const UPLOAD_FOLDER = "/workspace/.molecule/chat-uploads";
const DOWNLOAD_ROOTS = ["/workspace", "/configs", "/home", "/plugins"];
const UNKNOWN_TYPE = "application/octet-stream";
const MEDIA_TYPE = /^[\w.+-]{1,100}\/[\w.+-]{1,100}$/;

function mediaTypeOf({ filename, mimeType }: ReceivedFile): string {
  // Most clients declare that for any file whose type they were not told.
  if (mimeType && mimeType !== UNKNOWN_TYPE && MEDIA_TYPE.test(mimeType)) return mimeType;
  return getMimeType(filename.toLowerCase())?.split(";")[0] ?? UNKNOWN_TYPE;
}

/** Refuses an upload that could not be stored, before it is read. */
export const expectUpload = (ctx: Ctx, workspaceId: string, bytes: number): Promise<void> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    await checkUploadRoom(tx, uploadsOf(ctx.orgId, workspaceId), { files: 1, bytes });
  });

export const storeUploads = (ctx: Ctx, workspaceId: string, files: ReceivedFile[]): Promise<Attachment[]> =>
  ctx.audited(async (tx) => {
    const stored: Attachment[] = [];
    await findWorkspace(tx, ctx.orgId, workspaceId);
    for (const file of files) {
      const name = cutText(cleanText(file.filename), 255) || "file";
      const path = `${UPLOAD_FOLDER}/${randomBytes(16).toString("hex")}-${name.replace(/[^A-Za-z0-9._-]/gu, "_").slice(0, 100)}`;
      const mimeType = mediaTypeOf(file);
      await tx.insert(uploads).values({ orgId: ctx.orgId, workspaceId, path, name, mimeType, content: file.content });
      stored.push({ uri: `workspace:${path}`, name, mimeType, size: file.content.length });
    }
    // Locked only now, since holding it through a large write would stall heartbeats.
    await lockWorkspace(tx, ctx.orgId, workspaceId);
    await checkUploadRoom(tx, uploadsOf(ctx.orgId, workspaceId));
    ctx.audit.note({ files: stored.map((file) => file.name) });
    return stored;
  });

/** RFC 6266: a plain name for old clients, and the true one encoded beside it. */
function attachmentHeader(name: string): string {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${name.replace(/[^ -~]|["\\%]/gu, "_")}"; filename*=UTF-8''${encoded}`;
}

export async function download(ctx: Ctx, http: Http, workspaceId: string, path: string): Promise<Response> {
  if (posix.normalize(path) !== path || !DOWNLOAD_ROOTS.some((root) => path === root || path.startsWith(`${root}/`))) {
    throw invalidField(
      "path",
      `must be absolute, normalised and under ${DOWNLOAD_ROOTS.join(", ")}; drop the uri's "workspace:"`,
    );
  }
  const named = and(uploadsOf(ctx.orgId, workspaceId), eq(uploads.path, path));
  const [file] = await ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, workspaceId);
    const [size] = await tx
      .select({ bytes: sql<number>`octet_length(${uploads.content})` })
      .from(uploads)
      .where(named);
    if (!size) return [];
    ctx.app.shares.files.takeWhileOpen(ctx.orgId, size.bytes, http.env.outgoing);
    return http.env.outgoing.destroyed ? [] : tx.select().from(uploads).where(named);
  });
  if (!file) throw new AppError("not_found", "file not found");
  return new Response(file.content, {
    headers: {
      "Content-Type": file.mimeType,
      "Content-Length": String(file.content.length),
      "Content-Disposition": attachmentHeader(file.name),
      "Content-Security-Policy": "sandbox; default-src 'none'",
    },
  });
}
