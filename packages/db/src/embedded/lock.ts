import { randomBytes, randomInt } from "node:crypto";
import { once } from "node:events";
import { mkdir, mkdtemp, readdir, rm, symlink, unlink } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode, ignoreMissing } from "./error.ts";

/** A socket's whole path must fit in about 100 bytes. */
const LONGEST_DIR_BYTES = 75;
const ATTEMPTS = 5;
const SOCKET_NAME = /^(\d+)-[0-9a-f]+\.sock$/;

export type Lock = { held: true; release(): Promise<void> } | { held: false; holderPid: number };

/**
 * Takes a lock that the kernel lets go of when its holder dies, which a pid file cannot promise. Each contender
 * listens on a socket of its own in `dir` and only then looks for others, so two can never both find nobody.
 */
export async function takeLock(dir: string): Promise<Lock> {
  await mkdir(dir, { recursive: true, mode: 0o700 });
  return withShortPath(dir, async (shortDir) => {
    for (let attempt = 1; ; attempt++) {
      const name = `${process.pid}-${randomBytes(4).toString("hex")}.sock`;
      const server = createServer((socket) => socket.destroy()).unref();
      await once(server.listen(join(shortDir, name)), "listening");
      const release = async (): Promise<void> => {
        server.close();
        await removeSocket(join(dir, name));
      };

      const holderPid = await findOtherHolder(shortDir, name);
      if (holderPid === undefined) return { held: true, release };
      await release();
      if (attempt === ATTEMPTS) return { held: false, holderPid };
      // Two that start together see each other, and both step back.
      await sleep(randomInt(10, 120));
    }
  });
}

async function findOtherHolder(dir: string, ownName: string): Promise<number | undefined> {
  for (const name of await readdir(dir)) {
    const pid = SOCKET_NAME.exec(name)?.[1];
    if (pid === undefined || name === ownName) continue;
    if (await isListening(join(dir, name))) return Number(pid);
    await removeSocket(join(dir, name));
  }
  return undefined;
}

/** Not `rm`, which stats first: after a stat of a socket, Node's module resolution can stop following symlinks. */
const removeSocket = (path: string): Promise<void> => unlink(path).catch(ignoreMissing);

async function isListening(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    return !["ECONNREFUSED", "ENOENT", "ENOTSOCK"].includes(errorCode(error) ?? "");
  } finally {
    socket.destroy();
  }
}

async function withShortPath<T>(dir: string, use: (shortDir: string) => Promise<T>): Promise<T> {
  if (Buffer.byteLength(dir) <= LONGEST_DIR_BYTES) return use(dir);
  const scratch = await mkdtemp("/tmp/flotilla-lock-");
  try {
    await symlink(dir, join(scratch, "dir"));
    return await use(join(scratch, "dir"));
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
