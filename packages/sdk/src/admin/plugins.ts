import type { Plugin, PluginHistory, PluginInstalled, PublishedPlugin, WorkspacePlugin } from "@flotilla/protocol";
import { limits } from "@flotilla/protocol";
import type { HttpClient } from "../http/client.ts";
import { segment } from "../http/segment.ts";

/**
 * The org's registry of plugins, and the record of which workspace has which.
 * @example await admin.plugins.publish(await readFile("notes.tar.gz"));
 */
export class Plugins {
  readonly #http: HttpClient;
  readonly #resolve: (workspace: string) => Promise<string>;

  constructor(http: HttpClient, resolve: (workspace: string) => Promise<string>) {
    this.#http = http;
    this.#resolve = resolve;
  }

  /** The latest version of each. */
  list({ runtime }: { runtime?: string } = {}): Promise<Plugin[]> {
    return this.#http.request("GET", "/plugins", { query: { runtime } });
  }

  get(name: string): Promise<PluginHistory> {
    return this.#http.request("GET", `/plugins/${segment(name)}`);
  }

  /** Takes a gzipped tar with `plugin.yaml` at its top. The same content again is harmless. */
  publish(tarball: Uint8Array): Promise<PublishedPlugin> {
    const headers = { "Content-Type": "application/gzip" };
    const timeoutSecs = limits.requestArrivalSecs;
    return this.#http.request("POST", "/plugins", { body: tarball, headers, timeoutSecs, idempotent: true });
  }

  /** Removes one version or all, and gives their numbers. */
  async remove(name: string, { version }: { version?: string } = {}): Promise<string[]> {
    const path = `/plugins/${segment(name)}`;
    return (await this.#http.request<{ versions: string[] }>("DELETE", path, { query: { version } })).versions;
  }

  async installed(workspace: string): Promise<WorkspacePlugin[]> {
    return this.#http.request("GET", await this.#of(workspace));
  }

  /** Records an install. The files reach a machine through its agent's `installPlugin`. */
  async install(workspace: string, source: string, { sha256 }: { sha256?: string } = {}): Promise<PluginInstalled> {
    const timeoutSecs = 2 * limits.pluginFetchSecs;
    return this.#http.request("POST", await this.#of(workspace), { body: { source, sha256 }, timeoutSecs });
  }

  async uninstall(workspace: string, name: string): Promise<void> {
    await this.#http.request("DELETE", `${await this.#of(workspace)}/${segment(name)}`, { idempotent: true });
  }

  async #of(workspace: string): Promise<string> {
    return `/workspaces/${await this.#resolve(workspace)}/plugins`;
  }
}
