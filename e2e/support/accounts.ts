import { execFileSync } from "node:child_process";

const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));

/** Spawn options for an account that is not root: `nobody` when the tests run as root, else their own. */
export const ordinaryUser: { uid: number; gid: number } =
  process.getuid?.() === 0
    ? { uid: id("-u"), gid: id("-g") }
    : { uid: process.getuid?.() ?? 0, gid: process.getgid?.() ?? 0 };
