import type {
  Activity,
  AuditEntry,
  Budget,
  CreateOrgToken,
  CreateWorkspace,
  Org,
  OrgCreated,
  OrgToken,
  OrgTokenCreated,
  PendingApproval,
  PingBudget,
  SecretInfo,
  TaskDetail,
  TaskQuery,
  Task as TaskSummary,
  UpdatePingBudget,
  UpdateWorkspace,
  Workspace,
  WorkspaceCreated,
  WorkspaceToken,
} from "@flotilla/protocol";
import { isUuid, TASK_ID_PREFIX } from "@flotilla/protocol";
import { ConfigError, FlotillaError } from "../errors.ts";
import { HttpClient, type RequestOptions } from "../http/client.ts";
import { segment } from "../http/segment.ts";
import { type Answer, type Content, type SendOptions, sendMessage } from "../messages.ts";
import { checkToken, fromEnv, platformUrl } from "../settings.ts";
import { Alerts } from "./alerts.ts";
import { Fleets } from "./fleet.ts";
import { type FollowOptions, followActivity } from "./follow-activity.ts";
import { idOfNamed } from "./id-of-named.ts";
import { Plugins } from "./plugins.ts";
import { Schedules } from "./schedules.ts";
import { Tools } from "./tools.ts";
import { Webhooks } from "./webhooks.ts";

export interface AdminOptions {
  /** Default: `PLATFORM_URL`. */
  url?: string;
  /** Default: `ADMIN_TOKEN`, or `FLOTILLA_TOKEN`. */
  token?: string;
  /** The org that the operator acts in. */
  orgId?: string;
  retrySecs?: number;
}

/**
 * Manages an org's fleet. A workspace can be given by its id or by its name.
 * @example const { connection } = await new Admin().createWorkspace({ name: "Scout", external: true });
 */
export class Admin {
  readonly http: HttpClient;
  readonly schedules: Schedules;
  readonly tools: Tools;
  readonly fleet: Fleets;
  readonly alerts: Alerts;
  readonly plugins: Plugins;
  readonly webhooks: Webhooks;

  constructor(options: AdminOptions = {}) {
    const url = platformUrl(options.url);
    const token = checkToken(options.token ?? fromEnv("ADMIN_TOKEN", "FLOTILLA_TOKEN"));
    if (!token) throw new ConfigError("ADMIN_TOKEN is not set. Set it to the operator's token, or to an org token");
    const tokenAdvice = "set ADMIN_TOKEN to the operator's token, or to an org token that has not been revoked";
    this.http = new HttpClient({ ...options, url, token, tokenAdvice });
    this.schedules = new Schedules(this.http, (workspace) => this.resolve(workspace));
    this.tools = new Tools(this.http, (workspace) => this.resolve(workspace));
    this.fleet = new Fleets(this.http);
    this.alerts = new Alerts(this.http);
    this.plugins = new Plugins(this.http, (workspace) => this.resolve(workspace));
    this.webhooks = new Webhooks(this);
  }

  /** The id of a workspace. A name must be that of exactly one, in any case unless that is needed to tell them apart. */
  async resolve(workspace: string): Promise<string> {
    return isUuid(workspace) ? workspace.toLowerCase() : idOfNamed("workspace", workspace, await this.workspaces());
  }

  /** The same for an org, which only the operator can look up by name. */
  async resolveOrg(org: string): Promise<string> {
    return isUuid(org) ? org.toLowerCase() : idOfNamed("org", org, await this.orgs());
  }

  /** The id of a task, given whole or as a start that no other has. */
  async resolveTask(task: string): Promise<string> {
    if (isUuid(task)) return task.toLowerCase();
    if (!TASK_ID_PREFIX.test(task)) throw new FlotillaError("give a task's id, or its first four or more characters");
    const [found, other] = await this.tasks({ id_prefix: task, limit: 2 });
    if (!found) throw new FlotillaError(`no task's id starts with "${task}"`);
    if (other) throw new FlotillaError(`several tasks start with "${task}": give more of the id`);
    return found.id;
  }

  workspaces(): Promise<Workspace[]> {
    return this.http.request("GET", "/workspaces");
  }

  workspace(workspace: string): Promise<Workspace> {
    return this.#on(workspace, "GET", "");
  }

  createWorkspace(fields: Partial<CreateWorkspace>): Promise<WorkspaceCreated> {
    return this.http.request("POST", "/workspaces", { body: fields });
  }

  async updateWorkspace(workspace: string, fields: UpdateWorkspace): Promise<void> {
    await this.#on(workspace, "PATCH", "", { body: fields, idempotent: true });
  }

  /** One with children is refused unless `withChildren` is set. Gives how many descendants went with it. */
  async removeWorkspace(
    workspace: string,
    { withChildren, purge }: { withChildren?: boolean; purge?: boolean } = {},
  ): Promise<number> {
    return (
      await this.#on<{ cascade_deleted: number }>(workspace, "DELETE", "", { query: { confirm: withChildren, purge } })
    ).cascade_deleted;
  }

  /** Gives how many were paused, descendants included. */
  async pause(workspace: string): Promise<number> {
    return (await this.#on<{ paused_count: number }>(workspace, "POST", "/pause")).paused_count;
  }

  async resume(workspace: string): Promise<number> {
    return (await this.#on<{ resumed_count: number }>(workspace, "POST", "/resume")).resumed_count;
  }

  budget(workspace: string): Promise<Budget> {
    return this.#on(workspace, "GET", "/budget");
  }

  /** In US cents a month; null lifts it. */
  setBudget(workspace: string, cents: number | null): Promise<Budget> {
    return this.#on(workspace, "PATCH", "/budget", { body: { budget_limit: cents }, idempotent: true });
  }

  pingBudget(workspace: string): Promise<PingBudget> {
    return this.#on(workspace, "GET", "/ping-budget");
  }

  /** Limits an agent's unprompted messages to people. What is left out stays as it is. */
  setPingBudget(workspace: string, fields: UpdatePingBudget): Promise<PingBudget> {
    return this.#on(workspace, "PATCH", "/ping-budget", { body: fields, idempotent: true });
  }

  /** The names of a workspace's secrets, or without one the org's. */
  async secrets(workspace?: string): Promise<SecretInfo[]> {
    return this.http.request("GET", await this.#secretsPath(workspace));
  }

  async setSecret(key: string, value: string, workspace?: string): Promise<void> {
    await this.http.request("PUT", await this.#secretsPath(workspace), { body: { key, value } });
  }

  async deleteSecret(key: string, workspace?: string): Promise<void> {
    await this.http.request("DELETE", `${await this.#secretsPath(workspace)}/${segment(key)}`);
  }

  /** Sends a message as the person, and waits for the answer. */
  async send(workspace: string, content: Content, options?: SendOptions): Promise<Answer> {
    return sendMessage(this.http, await this.resolve(workspace), content, options);
  }

  activity(workspace: string, query: RequestOptions["query"] = {}): Promise<Activity[]> {
    return this.#on(workspace, "GET", "/activity", { query });
  }

  /**
   * The rows of a workspace's log as they are written, each once and in order. It outlasts any outage of the server.
   * @example for await (const row of admin.followActivity("Scout")) console.log(row.summary);
   */
  async *followActivity(workspace: string, options: FollowOptions = {}): AsyncGenerator<Activity> {
    yield* followActivity(this.http, await this.resolve(workspace), options);
  }

  tasks(query: Partial<TaskQuery> = {}): Promise<TaskSummary[]> {
    return this.http.request("GET", "/tasks", { query });
  }

  task(id: string): Promise<TaskDetail> {
    return this.http.request("GET", `/tasks/${segment(id)}`);
  }

  cancelTask(id: string): Promise<TaskDetail> {
    return this.http.request("POST", `/tasks/${segment(id)}/cancel`, { idempotent: true });
  }

  /** Gives the new task. */
  retryTask(id: string): Promise<TaskDetail> {
    return this.http.request("POST", `/tasks/${segment(id)}/retry`, { idempotent: true });
  }

  pendingApprovals(): Promise<PendingApproval[]> {
    return this.http.request("GET", "/approvals/pending", { query: { limit: 500 } });
  }

  async decide(
    approval: Pick<PendingApproval, "id" | "workspace_id">,
    decision: "approved" | "denied",
    decidedBy?: string,
  ): Promise<void> {
    await this.#on(approval.workspace_id, "POST", `/approvals/${segment(approval.id)}/decide`, {
      body: { decision, decided_by: decidedBy },
    });
  }

  async workspaceTokens(workspace: string): Promise<WorkspaceToken[]> {
    return (await this.#on<{ tokens: WorkspaceToken[] }>(workspace, "GET", "/tokens")).tokens;
  }

  createWorkspaceToken(
    workspace: string,
    { expiresInSecs }: { expiresInSecs?: number } = {},
  ): Promise<{ auth_token: string; workspace_id: string; expires_at?: string }> {
    return this.#on(workspace, "POST", "/tokens", { body: { expires_in_secs: expiresInSecs } });
  }

  async revokeWorkspaceToken(workspace: string, tokenId: string): Promise<void> {
    await this.#on(workspace, "DELETE", `/tokens/${segment(tokenId)}`);
  }

  async orgTokens(): Promise<OrgToken[]> {
    return (await this.http.request<{ tokens: OrgToken[] }>("GET", "/org/tokens")).tokens;
  }

  createOrgToken(fields: Partial<CreateOrgToken> = {}): Promise<OrgTokenCreated> {
    return this.http.request("POST", "/org/tokens", { body: fields });
  }

  async revokeOrgToken(tokenId: string): Promise<void> {
    await this.http.request("DELETE", `/org/tokens/${segment(tokenId)}`);
  }

  audit(query: { limit?: number; before?: string } = {}): Promise<AuditEntry[]> {
    return this.http.request("GET", "/org/audit", { query });
  }

  /** For the operator only, like `createOrg`. */
  orgs(): Promise<Org[]> {
    return this.http.request("GET", "/orgs");
  }

  createOrg(name: string): Promise<OrgCreated> {
    return this.http.request("POST", "/orgs", { body: { name } });
  }

  async #on<T>(workspace: string, method: string, path: string, options?: RequestOptions): Promise<T> {
    return this.http.request(method, `/workspaces/${await this.resolve(workspace)}${path}`, options);
  }

  /** An empty name must not fall back to the whole org. */
  async #secretsPath(workspace: string | undefined): Promise<string> {
    return workspace === undefined ? "/settings/secrets" : `/workspaces/${await this.resolve(workspace)}/secrets`;
  }
}
