import { randomUUID } from "node:crypto";
import { join } from "node:path";
import type {
  Activity,
  Approval,
  Attachment,
  Delegation,
  Heartbeat,
  Memory,
  MemoryCommitted,
  MemoryScope,
  Peer,
  Registered,
  StoredValue,
  Workspace,
} from "@flotilla/protocol";
import { isUuid } from "@flotilla/protocol";
import { ApiError, ConfigError, FlotillaError, messageOf } from "../errors.ts";
import { HttpClient, type RequestOptions } from "../http/client.ts";
import { segment } from "../http/segment.ts";
import { type Answer, type Content, callTask, readAnswer, type SendOptions, sendMessage } from "../messages.ts";
import { loadInstaller } from "../plugins/load-installer.ts";
import type { InstalledPlugin, InstallPluginOptions, UninstallPluginOptions } from "../plugins/options.ts";
import { readPrivateFile, writePrivateFile } from "../private-file.ts";
import { checkToken, configDir, fromEnv, platformUrl } from "../settings.ts";
import { Inbox } from "./inbox.ts";
import { AgentTools } from "./tools.ts";

const APPROVAL_WAIT_SECS = 50;

export interface MemberOptions {
  /** Default: `PLATFORM_URL`. */
  url?: string;
  /** Default: `WORKSPACE_ID`. */
  workspaceId?: string;
  /** Default: `FLOTILLA_TOKEN`, `MOLECULE_WORKSPACE_TOKEN`, or the one cached when it enrolled. */
  token?: string;
  /** For how long a request is tried again while the server is away. Default 30. */
  retrySecs?: number;
  /** Sent with every request, such as a `traceparent`. */
  headers?: RequestOptions["headers"];
}

export interface DelegateOptions {
  /** Work with the same key is delegated once. By default a new one, which still makes retries safe. */
  idempotencyKey?: string;
  parentTaskId?: string;
}

export interface ApprovalOptions {
  reason?: string;
  context?: Record<string, unknown>;
  taskId?: string;
  /** A person is asked once per key. By default a new one, which still makes retries safe. */
  idempotencyKey?: string;
  /** Stop waiting after this long, and give the approval as still pending. By default it waits for the decision. */
  waitSecs?: number;
  signal?: AbortSignal;
}

/** All that a workspace can do in its fleet. `Agent` adds the loop that serves messages. */
export class Member {
  readonly id: string;
  readonly http: HttpClient;
  readonly inbox: Inbox;
  readonly tools: AgentTools;
  readonly #path: string;
  #tokenLoaded: Promise<void> | undefined;

  constructor(options: MemberOptions = {}) {
    const url = platformUrl(options.url);
    const id = options.workspaceId ?? fromEnv("WORKSPACE_ID");
    if (!id)
      throw new ConfigError(
        "WORKSPACE_ID is not set. Choose Connect an agent on the canvas to get one, with its token",
      );
    if (!isUuid(id)) throw new ConfigError("WORKSPACE_ID must be a workspace's id, which is a UUID");
    this.id = id.toLowerCase();
    this.#path = `/workspaces/${this.id}`;
    const token = checkToken(options.token ?? fromEnv("FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"));
    const tokenAdvice = "set FLOTILLA_TOKEN to a token of this workspace that has not been revoked";
    this.http = new HttpClient({ url, token, tokenAdvice, retrySecs: options.retrySecs, headers: options.headers });
    this.inbox = new Inbox((method, path, request) => this.request(method, `${this.#path}/inbox${path}`, request));
    this.tools = new AgentTools((method, path, request) => this.request(method, `${this.#path}/tools${path}`, request));
  }

  /** Calls any route with this workspace's token. */
  async request<T>(method: string, path: string, options?: RequestOptions): Promise<T> {
    await this.#loadToken();
    return this.http.request(method, path, options);
  }

  /** Announces the agent. With no token it claims a workspace that is open for enrolment, and caches the token it gets. */
  async register(
    card: Record<string, unknown> = {},
    options: { pushUrl?: string; onWarning?(message: string): void } & Pick<
      RequestOptions,
      "signal" | "retrySecs"
    > = {},
  ): Promise<void> {
    await this.#loadToken();
    const { pushUrl: url, onWarning = process.emitWarning, ...request } = options;
    const body = { id: this.id, agent_card: card, url, delivery_mode: url ? "push" : "poll" };
    const noToken = new ConfigError(
      "FLOTILLA_TOKEN is not set. Set it to the workspace's token, or create the workspace with open_enrollment",
    );
    const registered = await this.http
      .request<Registered>("POST", "/registry/register", { ...request, body, idempotent: this.http.hasToken })
      .catch((error: unknown) => {
        throw error instanceof ApiError && error.status === 401 && !this.http.hasToken ? noToken : error;
      });
    if (registered.applied === false) throw noToken;
    if (!registered.auth_token) return;
    this.http.useToken(registered.auth_token);
    // The token is given once, so stopping here would lose it for this run too.
    await writePrivateFile(this.#tokenFile, `${registered.auth_token}\n`).catch((error: unknown) =>
      onWarning(
        `the token cannot be cached (${messageOf(error)}), so the next start needs a new one in FLOTILLA_TOKEN`,
      ),
    );
  }

  async heartbeat(
    figures: Partial<Omit<Heartbeat, "workspace_id">> = {},
    options?: Pick<RequestOptions, "signal" | "retrySecs">,
  ): Promise<void> {
    await this.request("POST", "/registry/heartbeat", {
      ...options,
      body: { ...figures, workspace_id: this.id },
      idempotent: true,
    });
  }

  workspace(): Promise<Workspace> {
    return this.request("GET", this.#path);
  }

  /** Whether it may go on working. */
  async standing(
    options?: Pick<RequestOptions, "signal" | "retrySecs">,
  ): Promise<"active" | "paused" | "deleted" | "revoked"> {
    try {
      return (await this.request<{ paused: boolean }>("GET", `${this.#path}/state`, options)).paused
        ? "paused"
        : "active";
    } catch (error) {
      if (error instanceof ApiError && error.body.deleted === true) return "deleted";
      if (error instanceof ApiError && error.code === "unauthenticated") return "revoked";
      throw error;
    }
  }

  /** The org's secrets, with this workspace's own on top. */
  secrets(): Promise<Record<string, string>> {
    return this.request("GET", `${this.#path}/secrets/values`);
  }

  /** Its siblings, children and parent, or those with `search` in their name or role. */
  peers(search?: string): Promise<Peer[]> {
    return this.request("GET", `/registry/${this.id}/peers`, { query: { q: search } });
  }

  /** The id of a peer, given as its id or its name. */
  async resolve(peer: string): Promise<string> {
    if (isUuid(peer)) return peer.toLowerCase();
    const all = await this.peers();
    const [found, other] = all.filter(({ name }) => name.toLowerCase() === peer.toLowerCase());
    if (other) throw new FlotillaError(`more than one peer is named ${JSON.stringify(peer)}; use its id`);
    if (!found)
      throw new FlotillaError(
        `no peer is named ${JSON.stringify(peer)}; the peers are: ${
          all
            .slice(0, 20)
            .map(({ name }) => name)
            .join(", ") || "none"
        }`,
      );
    return found.id;
  }

  /**
   * Sends a message to a peer, and waits for its answer. Throws a `TaskError` if the task does not complete.
   * @example const { text } = await agent.send("Reviewer", "Is this ready?");
   */
  async send(peer: string, content: Content, options?: SendOptions): Promise<Answer> {
    await this.#loadToken();
    return sendMessage(this.http, await this.resolve(peer), content, options);
  }

  /** How a task that it sent stands now. */
  async check(peer: string, taskId: string): Promise<Answer> {
    await this.#loadToken();
    return readAnswer(await callTask(this.http, await this.resolve(peer), "tasks/get", taskId), taskId);
  }

  async cancel(peer: string, taskId: string): Promise<void> {
    await this.#loadToken();
    await callTask(this.http, await this.resolve(peer), "tasks/cancel", taskId);
  }

  /** Hands work to a peer without waiting, and gives the delegation's id. The outcome comes as a message of kind `result`. */
  async delegate(
    peer: string,
    task: string,
    { idempotencyKey = randomUUID(), parentTaskId }: DelegateOptions = {},
  ): Promise<string> {
    const body = {
      target_id: await this.resolve(peer),
      task,
      idempotency_key: idempotencyKey,
      parent_task_id: parentTaskId,
    };
    return (await this.request<{ delegation_id: string }>("POST", `${this.#path}/delegate`, { body, idempotent: true }))
      .delegation_id;
  }

  /** Its newest delegations. */
  delegations(): Promise<Delegation[]> {
    return this.request("GET", `${this.#path}/delegations`);
  }

  /**
   * Writes to the person in its chat. Over its ping budget this throws an `ApiError` with the code
   * `ping_budget_exceeded`, unless the message is `critical`.
   */
  async notify(message: string, attachments?: Attachment[], { critical }: { critical?: boolean } = {}): Promise<void> {
    await this.request("POST", `${this.#path}/notify`, { body: { message, attachments, critical } });
  }

  /** Stores files, all or none, to attach them to a message. */
  async upload(files: File[]): Promise<Attachment[]> {
    const body = new FormData();
    for (const file of files) body.append("files", file);
    return (
      await this.request<{ files: Attachment[] }>("POST", `${this.#path}/chat/uploads`, { body, timeoutSecs: 300 })
    ).files;
  }

  /** The bytes of an attachment, by its `uri`. */
  async download(uri: string): Promise<Buffer> {
    await this.#loadToken();
    const query = { path: uri.replace(/^workspace:/, "") };
    return (await this.http.exchange("GET", `${this.#path}/chat/download`, { query, timeoutSecs: 300 })).bytes;
  }

  /** Rows of its log, with the filters of `GET /workspaces/:id/activity`. */
  activity(query: RequestOptions["query"] = {}): Promise<Activity[]> {
    return this.request("GET", `${this.#path}/activity`, { query });
  }

  remember(
    content: string,
    options: { scope?: MemoryScope; namespace?: string; supersedes?: string } = {},
  ): Promise<MemoryCommitted> {
    return this.request("POST", `${this.#path}/memories`, {
      body: { ...options, content, scope: options.scope ?? "LOCAL" },
    });
  }

  /** The memories that it may read, best match first. */
  recall(query?: string, options: { scope?: MemoryScope; namespace?: string; limit?: number } = {}): Promise<Memory[]> {
    return this.request("GET", `${this.#path}/memories`, { query: { ...options, q: query, order: "rank" } });
  }

  async forget(memoryId: string): Promise<void> {
    await this.request("DELETE", `${this.#path}/memories/${segment(memoryId)}`);
  }

  /** An entry of its key-value memory, or nothing. */
  getValue(key: string): Promise<StoredValue | undefined> {
    return this.request<StoredValue>("GET", `${this.#path}/memory/${segment(key)}`).catch((error: unknown) => {
      if (error instanceof ApiError && error.code === "not_found") return undefined;
      throw error;
    });
  }

  /** Gives the entry's new version. With `ifVersion` it writes only over that one, and 0 means only create. */
  async setValue(
    key: string,
    value: unknown,
    { ttlSecs, ifVersion }: { ttlSecs?: number; ifVersion?: number } = {},
  ): Promise<number> {
    const body = { key, value, ttl_seconds: ttlSecs, if_match_version: ifVersion };
    return (await this.request<{ version: number }>("POST", `${this.#path}/memory`, { body })).version;
  }

  async deleteValue(key: string): Promise<void> {
    await this.request("DELETE", `${this.#path}/memory/${segment(key)}`, { idempotent: true });
  }

  /** Asks a person, and waits for the decision. Act only if the result's `status` is `approved`. */
  async requestApproval(
    action: string,
    { reason, context, taskId, idempotencyKey = randomUUID(), ...waiting }: ApprovalOptions = {},
  ): Promise<Approval> {
    const body = { action, reason, context, task_id: taskId, idempotency_key: idempotencyKey };
    const { approval_id } = await this.request<{ approval_id: string }>("POST", `${this.#path}/approvals`, {
      body,
      signal: waiting.signal,
      idempotent: true,
    });
    return this.awaitApproval(approval_id, waiting);
  }

  async awaitApproval(
    id: string,
    { waitSecs = Infinity, signal }: Pick<ApprovalOptions, "waitSecs" | "signal"> = {},
  ): Promise<Approval> {
    const giveUpAt = Date.now() + waitSecs * 1000;
    for (;;) {
      const secs = Math.max(Math.min(APPROVAL_WAIT_SECS, Math.ceil((giveUpAt - Date.now()) / 1000)), 0);
      const request = { query: { wait_secs: secs }, timeoutSecs: secs + 20, signal };
      const approval = await this.request<Approval>("GET", `${this.#path}/approvals/${segment(id)}`, request);
      if (approval.status !== "pending" || Date.now() >= giveUpAt) return approval;
    }
  }

  /**
   * Downloads a plugin, checks its hash, runs its `setup.sh`, and puts its rules and skills where the runtime reads them.
   * If any step fails, an earlier version stays as it was.
   * @example await agent.installPlugin("house-style", { runtime: "claude_code" });
   */
  async installPlugin(name: string, options: InstallPluginOptions = {}): Promise<InstalledPlugin> {
    await this.#loadToken();
    return (await loadInstaller()).installPlugin({ http: this.http, workspaceId: this.id }, name, options);
  }

  /** Undoes an install. False if the plugin was not in that project. */
  async uninstallPlugin(name: string, options: UninstallPluginOptions = {}): Promise<boolean> {
    await this.#loadToken();
    return (await loadInstaller()).uninstallPlugin({ http: this.http, workspaceId: this.id }, name, options);
  }

  get #tokenFile(): string {
    return join(configDir(), "tokens", this.id);
  }

  #loadToken(): Promise<void> {
    this.#tokenLoaded ??= this.http.hasToken
      ? Promise.resolve()
      : readPrivateFile(this.#tokenFile).then(
          (token) => this.http.useToken(checkToken(token)),
          (error: unknown) => {
            throw new ConfigError(
              `cannot read the cached token in ${this.#tokenFile} (${messageOf(error)}). Set FLOTILLA_TOKEN, or FLOTILLA_CONFIG_DIR`,
            );
          },
        );
    return this.#tokenLoaded;
  }
}
