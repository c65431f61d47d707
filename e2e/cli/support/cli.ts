import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, vi } from "vitest";
import { copyBlankCluster } from "../../support/blank-cluster.ts";
import { type Call, callerOf, type Json } from "../../support/http.ts";
import { type Env, type Exit, launch, type Running } from "../../support/process.ts";
import { flotillaBin, type Product, startProduct } from "../../support/product.ts";

export interface Invocation {
  env?: Env;
  input?: string | Uint8Array;
}

/** A string is split at its spaces. */
type Line = string | string[];

export const failure = (code: number, pattern: RegExp) => ({ code, stderr: expect.stringMatching(pattern) });

/** One server for the calling file, and the `flotilla` command as its operator. */
export class Cli {
  product!: Product;
  /** The commands' working directory, which also stands in for the home directory. */
  dir!: string;

  constructor() {
    // A test starts a dozen processes in turn, which a loaded machine makes slow.
    vi.setConfig({ testTimeout: 180_000 });
    beforeAll(async () => {
      this.dir = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
      await copyBlankCluster(join(this.dir, "server"));
      this.product = await startProduct({ dataDir: join(this.dir, "server") });
    });
    afterAll(async () => {
      await this.product?.stop();
      await rm(this.dir, { recursive: true, force: true, maxRetries: 10 });
    });
  }

  get env(): Env {
    return {
      PLATFORM_URL: this.product.url,
      ADMIN_TOKEN: this.product.adminToken,
      FLOTILLA_CONFIG_DIR: join(this.dir, "config"),
      FLOTILLA_DATA_DIR: join(this.dir, "no-server"),
    };
  }

  admin: Call = (...request) => callerOf(this.product)(...request);

  start = (line: Line, { env, input = "" }: Invocation = {}): Running => {
    const file = join(this.dir, randomUUID());
    writeFileSync(file, input);
    const args = [file, process.execPath, flotillaBin, ...(typeof line === "string" ? line.split(" ") : line)];
    const running = launch("sh", ["-c", 'exec "$@" < "$0"', ...args], { cwd: this.dir, env: { ...this.env, ...env } });
    onTestFinished(() => void running.child.kill("SIGKILL"));
    return running;
  };

  run = (line: Line, invocation?: Invocation): Promise<Exit> => this.start(line, invocation).exited;

  output = async (line: Line, invocation?: Invocation): Promise<string> => {
    const exit = await this.run(line, invocation);
    expect(exit.code, exit.stderr).toBe(0);
    return exit.stdout.trimEnd();
  };

  json = async (line: string, invocation?: Invocation): Promise<Json> =>
    JSON.parse(await this.output(`${line} --json`, invocation));

  /** Starts `flotilla connect`, and waits until its agent is registered. */
  connect = async (args: string[], env?: Env): Promise<Running & { id: string }> => {
    const running = this.start(["connect", ...args], { env });
    const [, id = ""] = await running.waitFor(/Connected to .*([0-9a-f-]{36})/);
    return { ...running, id };
  };

  /** Sends through the standard door, and gives the task. */
  send = async (id: string, text: string, fields: object = {}, blocking = true): Promise<Json> => {
    const message = {
      kind: "message",
      role: "user",
      messageId: randomUUID(),
      parts: [{ kind: "text", text }],
      ...fields,
    };
    const params = { message, configuration: { blocking } };
    const { body } = await this.admin("POST", `/a2a/${id}/`, { jsonrpc: "2.0", id: 1, method: "message/send", params });
    expect(body.error).toBeUndefined();
    return this.task(body.result.id);
  };

  task = async (id: string): Promise<Json> => (await this.admin("GET", `/tasks/${id}`)).body;

  /** The text of a task's artifacts so far. */
  streamed = async (id: string): Promise<string> =>
    (await this.task(id)).artifacts.flatMap(({ parts }: Json) => parts.map(({ text }: Json) => text)).join("");
}
