import { randomUUID } from "node:crypto";
import { mkdir, readdir, rename, stat, utimes, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { PluginError } from "../errors.ts";
import { codeOf, removeIfEmpty, removeTree, unlessMissing } from "./disk.ts";

const WAIT_SECS = 900;
const TOUCH_MS = 2000;
const STALE_MS = 60_000;
const LOST_RACE = ["ENOTEMPTY", "EEXIST", "ENOENT"];

/**
 * Runs `work` while no other installer, of either SDK, works in the folder.
 * The lock is a folder with one file, named for its holder. A rename onto it succeeds only while it is missing or empty,
 * and a dead holder is removed by name, so two that find it dead cannot both take over.
 */
export async function withLock<T>(root: string, work: () => Promise<T>): Promise<T> {
  const lock = join(root, ".lock");
  const holder = `${process.pid}.${randomUUID()}.${hostname()}`;
  const giveUpAt = Date.now() + WAIT_SECS * 1000;
  while (!(await take(lock, holder))) {
    if (Date.now() > giveUpAt) throw new PluginError(`another install has held ${lock} for ${WAIT_SECS} s`);
    for (const other of (await unlessMissing(readdir(lock))) ?? []) {
      if (await isDead(lock, other)) await removeTree(join(lock, other));
    }
    await sleep(50);
  }
  const touching = setInterval(() => utimes(join(lock, holder), new Date(), new Date()).catch(() => {}), TOUCH_MS);
  try {
    for (const entry of await readdir(root)) {
      // A waiter may be writing its claim just now, and then removes it itself.
      if (entry.startsWith(".lock.")) await removeTree(join(root, entry)).catch(() => {});
    }
    return await work();
  } finally {
    clearInterval(touching);
    await removeTree(join(lock, holder));
    await removeIfEmpty(lock);
  }
}

async function take(lock: string, holder: string): Promise<boolean> {
  const claim = `${lock}.${randomUUID()}`;
  // Whoever leaves the folder empty removes it, which may be at this moment. A fault that lasts shows at the last try.
  const makeClaim = () => mkdir(claim, { recursive: true });
  await makeClaim().catch(makeClaim).catch(makeClaim);
  try {
    await writeFile(join(claim, holder), "");
    await rename(claim, lock);
    return true;
  } catch (error) {
    if (!LOST_RACE.includes(codeOf(error) ?? "")) throw error;
    await removeTree(claim);
    return false;
  }
}

async function isDead(lock: string, holder: string): Promise<boolean> {
  const touched = await unlessMissing(stat(join(lock, holder)));
  if (!touched || Date.now() - touched.mtimeMs > STALE_MS) return true;
  const [, pid, host] = /^(\d+)\.[^.]+\.(.*)$/.exec(holder) ?? [];
  if (host !== hostname()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}
