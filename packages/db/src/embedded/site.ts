import { execFile } from "node:child_process";
import { chmod, lchown, mkdir, mkdtemp, open, readdir, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { installBinaries } from "./binaries.ts";
import { EmbeddedPostgresError } from "./error.ts";

const SHARED_CACHE = "/var/cache/flotilla";

/** The descriptor on which Postgres inherits its home directory. */
export const HOME_FD = 4;

export interface Account {
  uid: number;
  gid: number;
}

/** Where Postgres lives, and as whom it runs. */
export interface Site {
  binDir: string;
  /** The directory that Postgres may write to. */
  home: string;
  /** The same directory, by the path that Postgres must use. */
  homeForPostgres: string;
  /** Set when we are root, as which Postgres refuses to run. */
  unprivileged?: Account & { homeFd: number };
  close(): Promise<void>;
}

export async function prepareSite(dir: string): Promise<Site> {
  const home = join(dir, "cluster");
  await mkdir(home, { recursive: true, mode: 0o700 });
  if (process.getuid?.() === 0) return prepareForRoot(home);
  return { binDir: await installBinaries(dir), home, homeForPostgres: home, close: async () => {} };
}

/**
 * The unprivileged account cannot walk to its home through our private data directory, so it inherits the directory
 * already open and names it through /proc. No permission above it has to be loosened.
 */
async function prepareForRoot(home: string): Promise<Site> {
  if (process.platform !== "linux") {
    throw new EmbeddedPostgresError("the embedded database runs under root only on Linux: start as an ordinary user");
  }
  const account = await claimHome(home);
  const { binDir, scratch } = await installForEveryone();
  const handle = await open(home, "r");
  return {
    binDir,
    home,
    homeForPostgres: `/proc/self/fd/${HOME_FD}`,
    unprivileged: { ...account, homeFd: handle.fd },
    async close() {
      await handle.close();
      if (scratch) await rm(scratch, { recursive: true, force: true });
    },
  };
}

/** A cluster stays with the account that has it. One that root has, new or restored from a copy, goes to `nobody`. */
async function claimHome(home: string): Promise<Account> {
  const { uid, gid } = await stat(home);
  if (uid !== 0) return { uid, gid };
  const account = await findNobody();
  const inside = (await readdir(home, { recursive: true })).map((name) => join(home, name));
  for (const path of [...inside, home]) await lchown(path, account.uid, account.gid);
  return account;
}

async function findNobody(): Promise<Account> {
  const id = async (flag: string): Promise<number> =>
    Number((await promisify(execFile)("id", [flag, "nobody"])).stdout);
  try {
    return { uid: await id("-u"), gid: await id("-g") };
  } catch {
    throw new EmbeddedPostgresError(
      "under root the embedded database runs as the account `nobody`, which is missing: start as an ordinary user",
    );
  }
}

/** Postgres resolves the real path of its own program, so that must be open to all. It holds no data. */
async function installForEveryone(): Promise<{ binDir: string; scratch?: string }> {
  try {
    await mkdir(SHARED_CACHE, { recursive: true });
    await chmod(SHARED_CACHE, 0o755);
    return { binDir: await installBinaries(SHARED_CACHE) };
  } catch (error) {
    if (error instanceof EmbeddedPostgresError) throw error;
    // The root file system may be read-only.
    const scratch = await mkdtemp(join(tmpdir(), "flotilla-postgres-"));
    await chmod(scratch, 0o755);
    return { binDir: await installBinaries(scratch), scratch };
  }
}
