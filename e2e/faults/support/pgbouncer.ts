import { chmod, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { ordinaryUser } from "../../support/accounts.ts";
import { lastingPort } from "../../support/external-postgres.ts";
import { findProgram } from "../../support/find-program.ts";
import { scratchDir } from "../../support/fixtures.ts";
import { launch } from "../../support/process.ts";

export const pgbouncerPath = findProgram("pgbouncer");

/** Runs PgBouncer in transaction mode in front of a database until the test ends, and gives the URL by way of it. */
export async function startPgBouncer(databaseUrl: string, moreSettings = ""): Promise<string> {
  if (!pgbouncerPath) throw new Error("PgBouncer is not installed");
  const [target, dir, port] = [new URL(databaseUrl), await scratchDir(), await lastingPort()];
  const settings = `[databases]
* = host=${target.hostname} port=${target.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = trust
auth_file = users.txt
pool_mode = transaction
; Far fewer than the replicas open, and taken in turn, so that no client keeps a server connection by luck.
default_pool_size = 5
server_round_robin = 1
${moreSettings}
`;
  await writeFile(join(dir, "pgbouncer.ini"), settings);
  await writeFile(join(dir, "users.txt"), `"${target.username}" "${target.password}"\n`);
  await chmod(dir, 0o755);
  const pooler = launch(pgbouncerPath, ["pgbouncer.ini"], { ...ordinaryUser, cwd: dir });
  onTestFinished(async () => {
    pooler.child.kill("SIGKILL");
    await pooler.exited;
  });
  await pooler.waitFor(/process up/);
  return Object.assign(target, { host: `127.0.0.1:${port}` }).href;
}
