import { createHash } from "node:crypto";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { startApp } from "../../test/app.ts";

const SCRIPT = "self.boot = true";
const PAGE = `<script src="/_next/static/app.js"></script><script>${SCRIPT}</script>`;
const FILES = {
  "outside.txt": "not for serving",
  "canvas/index.html": PAGE,
  "canvas/about/index.html": "About",
  "canvas/_next/static/app.js": "run()",
  "canvas/health": "shadowed",
};

const folder = await mkdtemp(join(tmpdir(), "flotilla-canvas-"));
for (const [path, content] of Object.entries(FILES)) {
  await mkdir(dirname(join(folder, path)), { recursive: true });
  await writeFile(join(folder, path), content);
}
const app = await startApp({ canvasDir: join(folder, "canvas"), rateLimit: 1 });
afterAll(() => Promise.all([app.close(), rm(folder, { recursive: true })]));

test("a page needs no token, and may run only its own scripts", async () => {
  const { text, headers } = await app.anonymous.get("/");
  expect(text).toBe(PAGE);
  expect(Object.fromEntries(headers)).toMatchObject({
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-cache",
    "x-content-type-options": "nosniff",
  });
  expect(headers.get("content-security-policy").split("; ")).toEqual(
    expect.arrayContaining([
      "default-src 'self'",
      `script-src 'self' 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`,
      "frame-ancestors 'none'",
    ]),
  );
  for (const path of ["/about", "/about/"]) expect((await app.anonymous.get(path)).text).toBe("About");
});

test("a file whose name holds its hash is cached for good", async () => {
  const { headers } = await app.anonymous.get("/_next/static/app.js");
  expect(headers.get("cache-control")).toBe("public, max-age=31536000, immutable");
  expect(headers.get("content-type")).toContain("javascript");
});

test("an unchanged file is 304, also when a compressing proxy has weakened its tag", async () => {
  const etag = (await app.anonymous.send("HEAD", "/")).headers.get("etag");
  const get = (tags: string, path = "/") => app.anonymous.with({ "If-None-Match": tags }).get(path);
  for (const tags of [etag, `W/${etag}`, `"other", ${etag}`]) {
    expect(await get(tags), tags).toMatchObject({ status: 304, text: "" });
  }
  expect((await get(etag, "/about")).status).toBe(200);
});

test("routes come first, and nothing outside the folder is served", async () => {
  expect((await app.anonymous.get("/health")).body).toEqual({ status: "ok" });
  for (const path of ["/outside.txt", "/..%2Foutside.txt", "/%2e%2e%5coutside.txt", "/_next/static"]) {
    expect(await app.anonymous.get(path), path).toMatchObject({ status: 404, body: { code: "not_found" } });
  }
  expect((await app.anonymous.post("/")).status).toBe(404);
});
