import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { getMimeType } from "hono/utils/mime";

interface StaticFile {
  content: Buffer;
  headers: Record<string, string> & { ETag: string };
}

export type StaticFiles = (path: string, ifNoneMatch: string | undefined) => Response | undefined;

const sha256 = (content: Buffer | string): string => createHash("sha256").update(content).digest("base64");

/** Only our own files and the page's own inline scripts may run, so text that an agent wrote can never become code. */
function contentSecurityPolicy(html: string): string {
  const inline = [...html.matchAll(/<script\b[^>]*>([\s\S]*?)<\/script>/g)].flatMap(([, code]) =>
    code ? `'sha256-${sha256(code)}'` : [],
  );
  return [
    "default-src 'self'",
    `script-src 'self' ${[...new Set(inline)].join(" ")}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

function describe(path: string, content: Buffer): StaticFile {
  const headers = {
    "Content-Type": getMimeType(path) ?? "application/octet-stream",
    // Names under this folder hold a hash of their content.
    "Cache-Control": path.startsWith("/_next/static/") ? "public, max-age=31536000, immutable" : "no-cache",
    "X-Content-Type-Options": "nosniff",
    ETag: `"${sha256(content)}"`,
    ...(path.endsWith(".html") && {
      "Content-Security-Policy": contentSecurityPolicy(content.toString()),
      "Referrer-Policy": "same-origin",
    }),
  };
  return { content, headers };
}

/** Reads the exported canvas once. A request's path is only ever a key into it, and never reaches the disk. */
export async function loadStaticFiles(folder: string | undefined): Promise<StaticFiles> {
  const files = new Map<string, StaticFile>();
  for (const entry of folder ? await readdir(folder, { recursive: true, withFileTypes: true }) : []) {
    if (!entry.isFile() || !folder) continue;
    const location = join(entry.parentPath, entry.name);
    const path = `/${relative(folder, location).replaceAll(sep, "/")}`;
    files.set(path, describe(path, await readFile(location)));
  }
  return (path, ifNoneMatch) => {
    const file = files.get(path) ?? files.get(`${path.replace(/\/$/, "")}/index.html`);
    if (!file) return undefined;
    // The header is a list, and a proxy that compresses puts `W/` before our tag.
    const unchanged = ifNoneMatch?.includes(file.headers.ETag);
    return new Response(unchanged ? null : file.content, {
      status: unchanged ? 304 : 200,
      headers: { ...file.headers },
    });
  };
}
