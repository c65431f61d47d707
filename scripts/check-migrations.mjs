// The migrations match the schema when drizzle-kit finds nothing to add. It works on a copy, so nothing changes.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { report } from "./report.mjs";

const db = resolve("packages/db");
const sqlFiles = (dir) => readdirSync(dir).filter((name) => name.endsWith(".sql"));
const committed = sqlFiles("migrations");

function journalProblems() {
  const { entries } = JSON.parse(readFileSync("migrations/meta/_journal.json", "utf8"));
  const listed = entries.map(({ tag }) => `${tag}.sql`);
  return [
    ...committed.filter((name) => !listed.includes(name)).map((name) => `migrations/${name} is not in the journal`),
    ...listed.filter((name) => !committed.includes(name)).map((name) => `migrations/${name} is missing`),
  ];
}

function schemaProblems(scratch) {
  const [copy, config] = [join(scratch, "migrations"), join(scratch, "drizzle.config.ts")];
  cpSync("migrations", copy, { recursive: true });
  writeFileSync(
    config,
    `import base from ${JSON.stringify(join(db, "drizzle.config.ts"))};
     export default { ...base, out: ${JSON.stringify(relative(db, copy))} };`,
  );
  const { stdout, stderr, error } = spawnSync(
    process.execPath,
    [join(db, "node_modules/drizzle-kit/bin.cjs"), "generate", `--config=${config}`],
    { cwd: db, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"], timeout: 120_000 },
  );

  const added = sqlFiles(copy).filter((name) => !committed.includes(name));
  if (added.length > 0) {
    const sql = added.map((name) => readFileSync(join(copy, name), "utf8")).join("\n");
    return [`The schema has changes that no migration makes. Run \`npm run generate\` in packages/db.\n${sql}`];
  }
  // drizzle-kit exits with 0 after most failures too, so only its word counts.
  return stdout?.includes("No schema changes") ? [] : [`drizzle-kit failed:\n${error?.message ?? stdout + stderr}`];
}

const scratch = mkdtempSync(join(tmpdir(), "flotilla-migrations-"));
try {
  report([...journalProblems(), ...schemaProblems(scratch)], "The migrations match the schema.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
