import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chown, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import dns from "dns-packet";
import { expect, onTestFinished } from "vitest";
import { ordinaryUser } from "../support/accounts.ts";
import { findProgram } from "../support/find-program.ts";
import { scratchDir } from "../support/fixtures.ts";
import { launch, repoRoot } from "../support/process.ts";

export const nginxConfig = await readFile(join(repoRoot, "deploy/nginx.conf"), "utf8");

export const nginxProgram = findProgram("nginx");

/** As in Docker, each container has the same port on an address of its own. This one is the proxy's. */
export const PROXY_HOST = "127.0.0.100";

/** Stands in for Docker's DNS, where the service `flotilla` has whatever addresses the list holds at the time. */
async function startDns(addresses: string[]): Promise<number> {
  const socket = createSocket("udp4").on("message", (packet, from) => {
    const { id, questions } = dns.decode(packet);
    const { name } = questions[0];
    const answers = name === "flotilla" ? addresses.map((data) => ({ type: "A", name, ttl: 600, data })) : [];
    socket.send(dns.encode({ type: "response", id, questions, answers }), from.port, from.address);
  });
  await once(socket.bind(0, "127.0.0.1"), "listening");
  onTestFinished(() => void socket.close());
  return socket.address().port;
}

export interface Nginx {
  url: string;
  /** Its access log and its error log. */
  logs(): Promise<string>;
}

/** Runs deploy/nginx.conf as an ordinary user until the test ends. Only its addresses and paths are changed. */
export async function proxyForTest(port: number, addresses: string[]): Promise<Nginx> {
  if (!nginxProgram) throw new Error("nginx is not installed; on Debian, install nginx-light");
  const dir = await scratchDir();
  await chown(dir, ordinaryUser.uid, ordinaryUser.gid);
  let config = nginxConfig;
  for (const [inContainer, here] of [
    [" /tmp/", ` ${dir}/`],
    ["/dev/stdout", join(dir, "access.log")],
    ["resolver 127.0.0.11", `resolver 127.0.0.1:${await startDns(addresses)}`],
    ["listen 8080", `listen ${PROXY_HOST}:${port}`],
    [":8080;", `:${port};`],
  ]) {
    expect(config).toContain(inContainer);
    config = config.replaceAll(inContainer, here);
  }
  await writeFile(join(dir, "nginx.conf"), config);
  await chown(join(dir, "nginx.conf"), ordinaryUser.uid, ordinaryUser.gid);

  const args = ["-e", "stderr", "-c", join(dir, "nginx.conf"), "-g", "daemon off;"];
  const nginx = launch(nginxProgram, args, { ...ordinaryUser, cwd: dir });
  onTestFinished(async () => {
    nginx.child.kill("SIGTERM");
    await nginx.exited;
  });
  // It writes this file once it listens.
  await expect.poll(() => existsSync(join(dir, "nginx.pid")) || nginx.output()).toBe(true);
  return {
    url: `http://${PROXY_HOST}:${port}`,
    logs: async () => (await readFile(join(dir, "access.log"), "utf8")) + nginx.output(),
  };
}
