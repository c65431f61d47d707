import { appendFile, cp, mkdir, readdir, symlink, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratchDir } from "../support/fixtures.ts";
import { type Exit, launch, repoRoot } from "../support/process.ts";

// A check that cannot fail guards nothing, so each is shown a repository with the fault that it looks for.

const check = (name: string, cwd: string): Promise<Exit> =>
  launch(process.execPath, [join(repoRoot, `scripts/check-${name}.mjs`)], { cwd }).exited;

async function repositoryOf(files: Record<string, string>): Promise<string> {
  const root = await scratchDir();
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), text);
  }
  return root;
}

test("imports against the direction are each named, and the allowed ones are not", async () => {
  const root = await repositoryOf({
    "apps/api/src/fine.ts": 'import { a } from "@flotilla/db/embedded";\nimport "./other.ts";',
    "apps/cli/src/fine.ts": 'import { boot } from "@flotilla/api";',
    "apps/cli/src/database.ts": 'const db = await import("@flotilla/db");',
    "apps/canvas/src/server.tsx": 'import type {\n  Booted,\n} from "@flotilla/api";',
    "apps/canvas/src/path.ts": 'export * from "../../api/src/fine.ts";',
    "packages/sdk/src/app.ts": 'import "@flotilla/cli";',
    "packages/sdk/src/driver.ts": 'import postgres from "postgres";',
    "packages/protocol/src/ours.ts": 'import { a } from "@flotilla/sdk";',
  });
  const { code, stderr } = await check("imports", root);
  expect(code).toBe(1);
  expect(stderr.match(/^\S+/gm)?.sort()).toEqual([
    "apps/canvas/src/path.ts",
    "apps/canvas/src/server.tsx",
    "apps/cli/src/database.ts",
    "packages/protocol/src/ours.ts",
    "packages/sdk/src/app.ts",
    "packages/sdk/src/driver.ts",
  ]);
});

test("a URL in the lockfile is found", async () => {
  const root = await repositoryOf({ "pnpm-lock.yaml": "a@1:\n  resolution: {tarball: https://example.com/a.tgz}\n" });
  expect(await check("lockfile", root)).toMatchObject({ code: 1, stderr: expect.stringContaining("pnpm-lock.yaml:2") });
});

test("a table with no migration, and a migration outside the journal, are found", async () => {
  const root = await repositoryOf({ "migrations/9999_stray.sql": "select 1;" });
  for (const path of ["migrations", "packages/db/src", "packages/db/drizzle.config.ts", "packages/db/package.json"]) {
    await cp(join(repoRoot, path), join(root, path), { recursive: true });
  }
  await symlink(join(repoRoot, "packages/db/node_modules"), join(root, "packages/db/node_modules"));
  await appendFile(
    join(root, "packages/db/src/schema/index.ts"),
    'import * as core from "drizzle-orm/pg-core";\nexport const extra = core.pgTable("extra", { id: core.text() });\n',
  );
  const before = await readdir(join(root, "migrations"));

  const { code, stderr } = await check("migrations", root);
  expect(code).toBe(1);
  expect(stderr).toContain('CREATE TABLE "extra"');
  expect(stderr).toContain("9999_stray.sql is not in the journal");
  expect(await readdir(join(root, "migrations"))).toEqual(before);
});
