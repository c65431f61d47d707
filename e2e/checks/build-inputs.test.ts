import { appendFile, cp } from "node:fs/promises";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { scratchDir } from "../support/fixtures.ts";
import { launch, repoRoot } from "../support/process.ts";

const GENERATED = ["node_modules", "dist", "out", ".next", ".turbo", ".git", "artifacts"];

test("a change to anything in the bundle gives its build a new cache key", async () => {
  const cwd = await scratchDir();
  await cp(repoRoot, cwd, { recursive: true, filter: (path) => !GENERATED.includes(basename(path)) });

  async function cacheKey(): Promise<string> {
    const options = { cwd, env: { HOME: cwd, TURBO_TELEMETRY_DISABLED: "1" } };
    const turbo = launch(join(repoRoot, "node_modules/.bin/turbo"), ["run", "build", "--dry=json"], options);
    const { tasks } = JSON.parse((await turbo.exited).stdout) as { tasks: { taskId: string; hash: string }[] };
    return tasks.find(({ taskId }) => taskId === "@flotilla/cli#build")?.hash ?? "";
  }

  let key = await cacheKey();
  expect(await cacheKey()).toBe(key);
  for (const file of [
    "migrations/meta/_journal.json",
    "packages/db/src/index.ts",
    "packages/protocol/src/index.ts",
    "apps/api/src/index.ts",
    "apps/canvas/src/app/layout.tsx",
    "packages/fleet/src/index.ts",
    "templates/research-desk/prompts/editor.md",
    "package.json",
  ]) {
    await appendFile(join(cwd, file), "\n");
    const previous = key;
    key = await cacheKey();
    expect(key, file).not.toBe(previous);
  }
});
