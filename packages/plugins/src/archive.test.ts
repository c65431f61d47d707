import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { limits } from "@flotilla/protocol";
import { Header } from "tar/header";
import { expect, onTestFinished, test } from "vitest";
import { contentHash, packPlugin, readPluginFolder, sha256, unpackPlugin } from "./index.ts";

const file = (path: string, text = "x", executable = false) => ({ path, content: Buffer.from(text), executable });

/** Empty entries, with nothing checked. */
const tarOf = (...entries) =>
  Buffer.concat([
    ...entries.map((entry) => {
      const block = Buffer.alloc(512);
      new Header({ type: "File", size: 0, mode: 0o644, ...(entry.path ? entry : { path: entry }) }).encode(block);
      return block;
    }),
    Buffer.alloc(1024),
  ]);
const link = (path: string, type = "SymbolicLink") => ({ path, type, linkpath: "../outside" });

function newFolder() {
  const dir = mkdtempSync(join(tmpdir(), "plugin-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  return dir;
}

test("the content hash is that of the contract's examples", () => {
  const files = [file("rules/é.md"), file("plugin.yaml"), file("a.txt", "hello\n")];
  expect(contentHash(files)).toBe("15dba6bfbd77a81a8651ff64896038633149b382648dadd4160b617266467911");
  expect(contentHash([])).toBe("4f53cda18c2baa0c0354bb5f9a3ecbe5ed12ab4d8e11ba873c2f11161202b945");
});

test("it sorts whole paths by code point, and escapes all above ~", () => {
  const written = [".b", 'a\\"', "a-b", "a/plugin.yaml", "\\u007f", "\\uff5e", "\\ud83d\\ude00"];
  const text = `[${written.map((path) => `["${path}", "${sha256("x")}"]`).join(", ")}]`;
  expect(contentHash(written.map((path) => file(JSON.parse(`"${path}"`))).reverse())).toBe(sha256(text));
});

test("a tarball is the same each time, and the system's tar reads it", async () => {
  const long = `a/${"é".repeat(100)}/${"n".repeat(200)}`;
  const files = [file(long), file("empty", ""), file("plugin.yaml"), file("setup.sh", "x".repeat(512), true)];
  const packed = await packPlugin(files);
  expect(await packPlugin(files.toReversed())).toEqual(packed);
  expect(await unpackPlugin(packed)).toEqual({ files, skipped: [] });
  const dir = newFolder();
  execFileSync("tar", ["-xzf", "-", "-C", dir], { input: packed, stdio: "pipe" });
  expect(await readPluginFolder(dir)).toEqual({ files, skipped: [] });
});

test("long paths keep their characters however the archive is cut", async () => {
  const files = [file(Array(4).fill("日本語".repeat(25)).join("/")), file("語.md")];
  const stored = gzipSync(gunzipSync(await packPlugin(files)), { level: 0 });
  async function* inPieces() {
    for (let at = 0; at < stored.length; at += 101) yield stored.subarray(at, at + 101);
  }
  expect((await unpackPlugin(inPieces())).files).toEqual(files);
});

test("a folder and the system's archive of it both skip links, and the folder leaves out .git", async () => {
  const dir = newFolder();
  writeFileSync(join(dir, ".hidden"), "x");
  symlinkSync(".hidden", join(dir, "link"));
  const expected = { files: [file(".hidden")], skipped: [{ path: "link", reason: "a symbolic link" }] };
  expect(await unpackPlugin(execFileSync("tar", ["-czf", "-", "-C", dir, "."]))).toEqual(expected);
  mkdirSync(join(dir, ".git"));
  writeFileSync(join(dir, ".git/config"), "x");
  expect(await readPluginFolder(dir)).toEqual(expected);
});

test.for([
  [["a/../../b"], "leads out"],
  [["/a"], "is absolute"],
  [["C:/a"], "is absolute"],
  [["..\\a"], "backslash"],
  [["a\nb"], "control character"],
  [["a", "./a"], "appears twice"],
  [["Rules/a", "rules/b"], "ignore case"],
  [["\u00e9", "e\u0301"], "ignore case"],
  [["a", "a/b"], "both a folder and a file"],
  [[link("a"), "a/b"], "both a folder and a file or link"],
  [[link("../a", "Link")], "leads out"],
  [[{ path: "a", type: "CharacterDevice" }], "device"],
  [[{ path: "a", type: "FIFO" }], "special file"],
  [[{ path: "a", type: "SparseFile" }], "unknown kind"],
  [[{ path: "a", size: 5000 }], "not a whole gzipped tar"],
  [[{ path: "a", size: limits.pluginBytes + 1 }], "100 MiB"],
])("an archive of %j is refused", async ([entries, problem]) => {
  await expect(unpackPlugin(gzipSync(tarOf(...entries)))).rejects.toThrow(problem);
});

test("so is one that is damaged, gzipped twice, or has too many entries", async () => {
  const whole = gzipSync(tarOf("a"));
  for (const bytes of [Buffer.alloc(0), tarOf("a"), whole.subarray(0, -4), gzipSync(whole), gzipSync("text")])
    await expect(unpackPlugin(bytes)).rejects.toMatchObject({ kind: "archive" });
  const many = Array.from({ length: limits.pluginEntries + 1 }, (_, index) => `f${index}`);
  await expect(unpackPlugin(gzipSync(tarOf(...many)))).rejects.toThrow("5000 files and folders");
});

test("a bomb after the last entry is refused", async () => {
  const zeros = Array(130).fill(gzipSync(Buffer.alloc(1024 * 1024)));
  await expect(unpackPlugin(Buffer.concat([gzipSync(tarOf("a")), ...zeros]))).rejects.toMatchObject({
    kind: "too_large",
  });
});
