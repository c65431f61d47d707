import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { contentHash, unpackPlugin } from "@flotilla/plugins";
import { expect, onTestFinished, test, vi } from "vitest";
import { print } from "../../output/print.ts";
import { packFolder, runHash, runValidate } from "./folder.ts";
import { runInit } from "./starter.ts";

vi.mock("../../output/print.ts");

test("a starter is valid, is never overwritten, and needs a new hash after each change", async () => {
  const parent = mkdtempSync(join(tmpdir(), "plugin-"));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const dir = join(parent, "My_Notes");
  await expect(runValidate(dir)).rejects.toThrow("plugin.yaml is missing");
  await runInit(dir);
  await expect(runInit(dir)).rejects.toThrow("exists already");
  await runHash(dir, { write: true });

  writeFileSync(join(dir, "rules/my-notes.md"), "Changed");
  const stale = expect.stringContaining(`${join(dir, "plugin.yaml")}:11: \`sha256\``);
  await expect(packFolder(dir)).rejects.toMatchObject({ details: [stale] });
  await runHash(dir, { write: true });
  const hash = contentHash((await unpackPlugin(await packFolder(dir))).files);
  expect(print).toHaveBeenLastCalledWith(hash);
  expect(readFileSync(join(dir, "plugin.yaml"), "utf8")).toContain(hash);
  await runValidate(join(dir, "plugin.yaml"));
  expect(print).toHaveBeenLastCalledWith("My_Notes 0.1.0 is valid.");
});
