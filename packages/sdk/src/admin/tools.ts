import type {
  CreateToolServer,
  GatewayTools,
  ServerTools,
  ToolPolicy,
  ToolRule,
  ToolServer,
  UpdateToolServer,
} from "@flotilla/protocol";
import type { HttpClient } from "../http/client.ts";
import { segment } from "../http/segment.ts";

const SERVERS = "/org/tool-servers";
// The gateway's own limit on a slow server gives the better error.
const LISTING = { timeoutSecs: 60 };

/**
 * The tool gateway's servers and policies. A server or a workspace can be given by its id or by its name.
 * @example
 * await admin.tools.add({ name: "github", url, headers: { Authorization: `Bearer ${token}` } });
 * await admin.tools.setPolicy("Scout", [{ match: "github__get_*", action: "allow" }]);
 */
export class Tools {
  readonly #http: HttpClient;
  readonly #resolve: (workspace: string) => Promise<string>;

  constructor(http: HttpClient, resolve: (workspace: string) => Promise<string>) {
    this.#http = http;
    this.#resolve = resolve;
  }

  /** The servers. */
  list(): Promise<ToolServer[]> {
    return this.#http.request("GET", SERVERS);
  }

  add(fields: CreateToolServer): Promise<ToolServer> {
    return this.#http.request("POST", SERVERS, { body: fields });
  }

  /** `headers` replaces them all. */
  update(server: string, fields: UpdateToolServer): Promise<ToolServer> {
    return this.#http.request("PATCH", `${SERVERS}/${segment(server)}`, { body: fields, idempotent: true });
  }

  async remove(server: string): Promise<void> {
    await this.#http.request("DELETE", `${SERVERS}/${segment(server)}`);
  }

  /** Asks a server for its tools. If it cannot be listed, `error` says why. */
  ofServer(server: string): Promise<ServerTools> {
    return this.#http.request("GET", `${SERVERS}/${segment(server)}/tools`, LISTING);
  }

  /** The tools that a workspace's policy gives it. */
  async ofWorkspace(workspace: string): Promise<GatewayTools> {
    return this.#http.request("GET", `/workspaces/${await this.#resolve(workspace)}/tools`, LISTING);
  }

  async policy(workspace: string): Promise<ToolPolicy> {
    return this.#http.request("GET", `/workspaces/${await this.#resolve(workspace)}/tool-policy`);
  }

  /** Replaces its rules. The first that matches a tool decides, and with none the tool is denied. */
  async setPolicy(workspace: string, rules: ToolRule[]): Promise<ToolPolicy> {
    return this.#http.request("PUT", `/workspaces/${await this.#resolve(workspace)}/tool-policy`, { body: { rules } });
  }
}
