import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { limits } from "@flotilla/protocol";
import postgres from "postgres";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { parse } from "yaml";
import { type ExternalPostgres, startExternalPostgres } from "../support/external-postgres.ts";
import { type Call, callerOf, createAgent } from "../support/http.ts";
import { type Env, launch } from "../support/process.ts";
import { type Product, startProduct } from "../support/product.ts";
import { composeText, dotEnv } from "./compose.ts";
import { image, imageUser, layOutImage } from "./image.ts";
import { nginxConfig, nginxProgram, proxyForTest } from "./nginx.ts";

// The compose stack without a container engine: the image's files and user, the compose file's settings, real nginx.

const REPLICAS = ["127.0.0.2", "127.0.0.3"];
const authorization = `Bearer ${dotEnv.ADMIN_TOKEN}`;

// Held on 127.0.0.1, so that no other test is given the port that these use on other loopback addresses.
const reservation = createServer();
let port: number;
let root: string;
let database: ExternalPostgres;
let containerEnv: Env;
const started: Product[] = [];

async function startReplica(HOST: string): Promise<Product> {
  const env = { ...containerEnv, HOST };
  const replica = await startProduct({ command: image.command, args: [], env, spawn: { ...imageUser, cwd: "/" } });
  started.push(replica);
  return replica;
}

const inContainer = ([command, ...args]: string[], env: Env) =>
  launch(command, args, { ...imageUser, cwd: "/", env: { ...containerEnv, ...env } }).exited;

async function behindProxy(addresses = REPLICAS) {
  const proxy = await proxyForTest(port, addresses);
  const as = (token: string): Call => callerOf({ url: proxy.url, adminToken: token });
  return { ...proxy, as, admin: as(dotEnv.ADMIN_TOKEN) };
}

async function standIn(host: string, listener: RequestListener): Promise<void> {
  const server = createServer(listener);
  await once(server.listen(port, host), "listening");
  onTestFinished(() => server.close().closeAllConnections());
}

beforeAll(async () => {
  await once(reservation.listen(0, "127.0.0.1"), "listening");
  ({ port } = reservation.address() as AddressInfo);
  root = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
  database = await startExternalPostgres();

  // What the Postgres image does with its two variables.
  const { services } = parse(await composeText());
  const { POSTGRES_USER, POSTGRES_PASSWORD } = services.postgres.environment;
  const sql = postgres(database.superuserUrl, { max: 1 });
  await sql.unsafe(`create role ${POSTGRES_USER} login superuser password '${POSTGRES_PASSWORD}'`);
  await sql.unsafe(`create database ${POSTGRES_USER} owner ${POSTGRES_USER}`);
  await sql.end();

  const { environment } = services.flotilla;
  const DATABASE_URL = environment.DATABASE_URL.replace("@postgres:5432/", `@${new URL(database.superuserUrl).host}/`);
  containerEnv = { ...(await layOutImage(root)), ...environment, DATABASE_URL, PORT: String(port) };
  await Promise.all(REPLICAS.map(startReplica));
});

afterAll(async () => {
  await Promise.all(started.map((replica) => replica.stop()));
  await database?.stop();
  reservation.close();
  await rm(root, { recursive: true, force: true });
});

describe("the image's files", () => {
  test("serve the canvas and run the admin commands as its user, who is not root", async () => {
    expect(image.uid).toBeGreaterThan(0);
    const PLATFORM_URL = `http://${REPLICAS[0]}:${port}`;
    expect(await (await fetch(PLATFORM_URL)).text()).toContain("<title>Flotilla");
    const created = await inContainer(["flotilla", "token", "create", "--name", "ci"], { PLATFORM_URL });
    expect(created, created.stderr).toMatchObject({ code: 0 });
  });

  test("the health check passes only while /ready does", async () => {
    let status = 200;
    const answer: RequestListener = (request, response) =>
      response.writeHead(request.url === "/ready" ? status : 404).end();
    reservation.on("request", answer);
    expect((await inContainer(image.healthCheck, {})).code).toBe(0);
    status = 503;
    expect((await inContainer(image.healthCheck, {})).code).toBe(1);
  });
});

describe("the proxy", () => {
  beforeEach(({ skip }) => {
    skip(!nginxProgram && process.env.CI !== "true", "nginx is not installed; on Debian, install nginx-light");
  });

  test("spreads requests over both replicas, and keeps URLs out of its logs", async () => {
    const { url, logs } = await behindProxy([...REPLICAS, "127.0.0.9"]);
    for (let n = 0; n < 60; n++) expect((await fetch(`${url}/ready?token=misplaced`)).status).toBe(200);
    for (const host of REPLICAS) expect(await logs()).toContain(`${host}:${port} replica_status`);
    expect(await logs()).not.toContain("misplaced");
  });

  test("a browser signs in at the proxy's address, and its socket gets events from both replicas", async () => {
    const { url } = await behindProxy();
    const headers = { origin: url, "content-type": "application/json" };
    const body = JSON.stringify({ token: dotEnv.ADMIN_TOKEN });
    const signedIn = await fetch(`${url}/auth/session`, { method: "POST", headers, body });
    const cookie = signedIn.headers.get("set-cookie")?.split(";")[0];
    const socket = new WebSocket(`${url}/ws`, { origin: url, headers: { cookie } });
    onTestFinished(() => socket.terminate());
    const seen: string[] = [];
    socket.on("message", (frame) => seen.push(JSON.parse(String(frame)).workspace_id));
    await once(socket, "open");

    for (const host of REPLICAS) {
      const { id } = await createAgent(
        callerOf({ url: `http://${host}:${port}`, adminToken: dotEnv.ADMIN_TOKEN }),
        host,
      );
      await expect.poll(() => seen).toContain(id);
    }
  });

  test("a stream's events arrive while it is open, from an agent that waits through the proxy", async () => {
    const { url, admin, as } = await behindProxy();
    const { id, token } = await createAgent(admin, "Streamer");
    const inbox = (path: string, body: object) => as(token)("POST", `/workspaces/${id}/inbox/${path}`, body);
    const receiving = inbox("receive", { wait_secs: 55 });

    const message = { messageId: "m1", role: "user", parts: [{ kind: "text", text: "go" }] };
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "message/stream", params: { message } });
    const stream = await fetch(`${url}/a2a/${id}/`, { method: "POST", headers: { authorization }, body });
    const chunks: string[] = [];
    const sink = new WritableStream({ write: (chunk: string) => void chunks.push(chunk) });
    const ended = stream.body?.pipeThrough(new TextDecoderStream()).pipeTo(sink);

    const [{ task_id }] = (await receiving).body.messages;
    await inbox(`${task_id}/progress`, { text: "halfway" });
    await expect.poll(() => chunks.join("")).toContain("halfway");
    await inbox(`${task_id}/reply`, { text: "all done" });
    await ended;
    expect(chunks.join("")).toContain("all done");
    expect(stream.headers.get("x-accel-buffering")).toBe("no");
  });

  test("the largest file passes both ways", async () => {
    const { url, admin } = await behindProxy();
    const { id } = await createAgent(admin, "Archivist");
    const file = randomBytes(limits.uploadFileBytes);
    const body = new FormData();
    body.append("files", new Blob([file]), "a/b c.bin");
    const chat = `${url}/workspaces/${id}/chat`;
    const { files } = await (
      await fetch(`${chat}/uploads`, { method: "POST", headers: { authorization }, body })
    ).json();
    const path = encodeURIComponent(files[0].uri.replace("workspace:", ""));
    const back = await fetch(`${chat}/download?path=${path}`, { headers: { authorization } });
    expect(file.equals(Buffer.from(await back.arrayBuffer()))).toBe(true);
  });

  test("a body that Flotilla refuses early gets Flotilla's answer, every time", async () => {
    const { admin, as } = await behindProxy();
    const body = { name: "x".repeat(2 * limits.jsonBodyBytes) };
    for (let n = 0; n < 10; n++) {
      expect(await admin("POST", "/workspaces", body)).toMatchObject({ status: 413, body: { code: "too_large" } });
      expect((await as("wrong")("POST", "/workspaces", body)).status).toBe(401);
    }
  });

  test("it allows more time and a larger body than Flotilla does", () => {
    expect(Number(/proxy_read_timeout (\d+)m;/.exec(nginxConfig)?.[1]) * 60).toBeGreaterThan(limits.pushDeadlineSecs);
    const mebibytes = Number(/client_max_body_size (\d+)m;/.exec(nginxConfig)?.[1]);
    expect(mebibytes * 2 ** 20).toBeGreaterThan(limits.uploadRequestBytes);
  });

  test("a POST that may have arrived is not repeated, while a GET is, with its path as sent", async () => {
    const dying = ["127.0.0.4", "127.0.0.5"];
    const arrived: string[] = [];
    for (const host of dying) {
      await standIn(host, (request) => {
        arrived.push(`${request.method} ${request.url}`);
        request.resume().once("end", () => request.socket.destroy());
      });
    }
    const { url } = await behindProxy(dying);
    expect((await fetch(`${url}/a2a`, { method: "POST", body: "{}" })).status).toBe(502);
    expect((await fetch(`${url}/retry`, { method: "POST" })).status).toBe(502);
    expect((await fetch(`${url}/a%2Fb//c`)).status).toBe(502);
    expect(arrived).toEqual(["POST /a2a", "POST /retry", "GET /a%2Fb//c", "GET /a%2Fb//c"]);
  });

  test("it finds a replica at a new address, and passes over one that was killed", async () => {
    const addresses = ["127.0.0.6"];
    const doomed = await startReplica(addresses[0]);
    const { admin, as, logs } = await behindProxy(addresses);
    const org = as((await admin("POST", "/orgs", { name: "Survivors" })).body.admin_token);

    addresses.push(REPLICAS[0]);
    await expect.poll(() => org("GET", "/workspaces").then(logs)).toContain(`replica=${REPLICAS[0]}:`);
    await doomed.kill("SIGKILL");
    for (let n = 0; n < 30; n++) await createAgent(org, `Agent ${n}`);
    expect((await org("GET", "/workspaces")).body).toHaveLength(30);
    expect(await logs()).toMatch(/POST 201 .* replica_status=502, 201/);
  });
});
