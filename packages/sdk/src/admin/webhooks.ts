import {
  type CreateWebhook,
  isUuid,
  type Triggered,
  type UpdateWebhook,
  type Webhook,
  type WebhookCreated,
  type WebhookDelivery,
} from "@flotilla/protocol";
import type { Admin } from "./admin.ts";
import { idOfNamed } from "./id-of-named.ts";

/**
 * The URLs at which outside systems wake an agent. A workspace and a webhook can each be given by id or by name.
 * @example const { url, secret } = await admin.webhooks.create("Triage", { name: "Issues", prompt: "Label this issue." });
 */
export class Webhooks {
  readonly #admin: Admin;

  constructor(admin: Admin) {
    this.#admin = admin;
  }

  async list(workspace: string): Promise<Webhook[]> {
    return this.#admin.http.request("GET", await this.#path(workspace));
  }

  /** The secret is given only here and by `rotate`. */
  async create(workspace: string, webhook: CreateWebhook): Promise<WebhookCreated> {
    return this.#admin.http.request("POST", await this.#path(workspace), { body: webhook });
  }

  async update(workspace: string, webhook: string, changes: UpdateWebhook): Promise<Webhook> {
    return this.#admin.http.request("PATCH", await this.#path(workspace, webhook), { body: changes, idempotent: true });
  }

  async remove(workspace: string, webhook: string): Promise<void> {
    await this.#admin.http.request("DELETE", await this.#path(workspace, webhook));
  }

  /** The old secret ends at once. */
  async rotate(workspace: string, webhook: string): Promise<WebhookCreated> {
    return this.#admin.http.request("POST", `${await this.#path(workspace, webhook)}/rotate`);
  }

  /** The payload is checked like any other, and the agent gets a real task. */
  async test(workspace: string, webhook: string, payload?: Record<string, unknown>): Promise<Triggered> {
    return this.#admin.http.request("POST", `${await this.#path(workspace, webhook)}/test`, { body: { payload } });
  }

  /** Newest first, refusals too. */
  async history(workspace: string, webhook: string, query: { limit?: number } = {}): Promise<WebhookDelivery[]> {
    return this.#admin.http.request("GET", `${await this.#path(workspace, webhook)}/deliveries`, { query });
  }

  async #path(workspace: string, webhook?: string): Promise<string> {
    const id = await this.#admin.resolve(workspace);
    if (webhook === undefined) return `/workspaces/${id}/webhooks`;
    return `/workspaces/${id}/webhooks/${isUuid(webhook) ? webhook : idOfNamed("webhook", webhook, await this.list(id))}`;
  }
}
