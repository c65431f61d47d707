import { execFileSync } from "node:child_process";
import { cp, mkdir, readFile, symlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import { DockerfileParser } from "dockerfile-ast";
import { ordinaryUser } from "../support/accounts.ts";
import { type Env, repoRoot } from "../support/process.ts";

const instructions = DockerfileParser.parse(await readFile(join(repoRoot, "Dockerfile"), "utf8")).getInstructions();
const lastStage = instructions.slice(instructions.findLastIndex((each) => each.getKeyword() === "FROM"));
const argumentsOf = (keyword: string): string[] =>
  lastStage.filter((each) => each.getKeyword() === keyword).map((each) => each.getArgumentsContent() ?? "");
const one = (keyword: string): string => argumentsOf(keyword).at(-1) ?? "";

const [uid, gid] = one("USER").split(":").map(Number);

/** What the Dockerfile's last stage declares. */
export const image = {
  uid,
  gid,
  port: Number(one("EXPOSE")),
  env: Object.fromEntries(argumentsOf("ENV").flatMap((line) => line.split(" ").map((pair) => pair.split("=")))) as Env,
  command: [...JSON.parse(one("ENTRYPOINT")), ...JSON.parse(one("CMD"))] as [string, ...string[]],
  healthCheck: JSON.parse(one("HEALTHCHECK").replace(/^CMD/, "")) as [string, ...string[]],
};

export const imageUser = process.getuid?.() === 0 ? { uid, gid } : ordinaryUser;

/** Puts the image's files under `root`, taken from the checkout's build, and gives the environment that runs them. */
export async function layOutImage(root: string): Promise<Env> {
  const bin = join(root, "usr/local/bin");
  await mkdir(bin, { recursive: true });
  await cp(process.execPath, join(bin, "node"));
  for (const line of argumentsOf("COPY")) {
    const [from, to] = line.split(" ");
    await cp(from.replace(/^\/src\//, repoRoot), join(root, to), { recursive: true });
  }
  for (const [, target, link] of one("RUN").matchAll(/ln -s (\S+) (\S+)/g)) {
    await mkdir(dirname(join(root, link)), { recursive: true });
    await symlink(join(root, target), join(root, link));
  }
  execFileSync("chmod", ["-R", "a+rX,go-w", root]);
  // The data directory is left out, and its user cannot make it: as on a read-only root, nothing may be written.
  return { ...image.env, PATH: bin, FLOTILLA_DATA_DIR: join(root, image.env.FLOTILLA_DATA_DIR ?? "") };
}
