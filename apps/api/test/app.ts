import { randomBytes } from "node:crypto";
import { fileURLToPath } from "node:url";
import { pino } from "pino";
import postgres from "postgres";
import { expect, inject } from "vitest";
import { startServer } from "../src/server.ts";
import { Client } from "./client.ts";

const withDatabase = (url: string, name: string) => Object.assign(new URL(url), { pathname: `/${name}` }).href;

/** A database that is owned by a plain role, and by default empty. */
export async function createDatabase(template = "template1") {
  const { url, superuserUrl } = inject("postgres");
  const name = `test_${randomBytes(6).toString("hex")}`;
  const sql = postgres(superuserUrl, { max: 1 });
  await sql.unsafe(`create database ${name} template ${template} owner ${new URL(url).username}`);
  await sql.end();
  return { url: withDatabase(url, name), superuserUrl: withDatabase(superuserUrl, name) };
}

/** A workspace's own client, which also knows where it lives. */
export class Agent extends Client {
  readonly path: string;

  constructor(
    base: string,
    token: string,
    readonly id: string,
  ) {
    super(base, token);
    this.path = `/workspaces/${id}`;
  }

  register = (fields = {}) =>
    this.post("/registry/register", { id: this.id, agent_card: { name: "Agent" }, ...fields });
  heartbeat = (fields = {}) => this.post("/registry/heartbeat", { workspace_id: this.id, ...fields });
  /** An inbox read, as a polling client makes it. */
  inbox = (query = "limit=100") => this.get(`${this.path}/activity?type=a2a_receive&${query}`);
}

/** An org's admin client. */
export class Org extends Client {
  constructor(
    base: string,
    token: string,
    readonly id: string,
  ) {
    super(base, token);
  }

  /** A remote workspace with a token. With `url` it is a push agent, and otherwise it polls. */
  async newAgent(fields = {}) {
    const created = await this.post("/workspaces", { name: "Agent", external: true, ...fields });
    expect(created, created.text).toMatchObject({ status: 201 });
    const { id, connection } = created.body;
    const token = connection?.auth_token ?? (await this.post(`/workspaces/${id}/tokens`)).body.auth_token;
    return new Agent(this.base, token, id);
  }

  /** A client with a new org token, such as `{ scope: "viewer" }`. */
  async newToken(fields = {}) {
    const created = await this.post("/org/tokens", fields);
    expect(created, created.text).toMatchObject({ status: 200 });
    return Object.assign(new Client(this.base, created.body.auth_token), { id: created.body.id });
  }
}

/** The real server on a free loopback port. `overrides` are those of `ServerConfig`; `database` reuses one. */
export async function startApp({ database, ...overrides } = {}) {
  database ??= await createDatabase("migrated");
  const logLines: string[] = [];
  const write = (line: string) => {
    logLines.push(line);
    if (JSON.parse(line).level >= 50) process.stderr.write(line);
  };
  const config = {
    host: "127.0.0.1",
    port: 0,
    databaseUrl: database.url,
    preparedStatements: true,
    adminToken: randomBytes(32).toString("base64url"),
    encryptionKeys: [randomBytes(32)],
    offlineAfterSecs: 90,
    activityRetentionSecs: 604_800,
    approvalExpirySecs: 86_400,
    rateLimit: 0,
    allowPrivateUrls: true,
    migrationsDir: fileURLToPath(new URL("../../../migrations", import.meta.url)),
    templatesDir: fileURLToPath(new URL("../../../templates", import.meta.url)),
    version: "0.0.0-test",
    logger: pino({}, { write }),
    ...overrides,
  };
  const server = await startServer(config);
  const url = `http://127.0.0.1:${server.port}`;
  const operator = new Client(url, config.adminToken);
  // Bypasses row-level security: for moving clocks and looking at what is stored.
  const sql = postgres(database.superuserUrl, { max: 2, idle_timeout: 1 });

  return {
    url,
    server,
    config,
    database,
    sql,
    logLines,
    operator,
    anonymous: new Client(url),
    async newOrg(name = "Org") {
      const { body } = await operator.post("/orgs", { name });
      return new Org(url, body.admin_token, body.id);
    },
    /** What `startApp` needs to start another replica, or this one again. */
    sameInstallation: { database, adminToken: config.adminToken, encryptionKeys: config.encryptionKeys },
    async close() {
      await server.close();
      await sql.end({ timeout: 1 });
    },
  };
}
