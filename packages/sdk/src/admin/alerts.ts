import type {
  AlertDelivery,
  AlertDeliveryQuery,
  CreateOrgWebhook,
  OrgWebhook,
  OrgWebhookWithSecret,
  UpdateOrgWebhook,
} from "@flotilla/protocol";
import { isUuid } from "@flotilla/protocol";
import type { HttpClient, RequestOptions } from "../http/client.ts";
import { segment } from "../http/segment.ts";
import { idOfNamed } from "./id-of-named.ts";

/**
 * The webhooks to which an org's events are posted. One can be given by its id or by its name.
 * @example const { secret } = await admin.alerts.create({ name: "Pager", url, events: ["agent.offline"] });
 */
export class Alerts {
  readonly #http: HttpClient;

  constructor(http: HttpClient) {
    this.#http = http;
  }

  async resolve(webhook: string): Promise<string> {
    return isUuid(webhook) ? webhook.toLowerCase() : idOfNamed("alert", webhook, await this.list());
  }

  list(): Promise<OrgWebhook[]> {
    return this.#http.request("GET", "/org/webhooks");
  }

  /** Its `secret` is given only here. */
  create(fields: Omit<CreateOrgWebhook, "format"> & Partial<CreateOrgWebhook>): Promise<OrgWebhookWithSecret> {
    return this.#http.request("POST", "/org/webhooks", { body: fields });
  }

  update(webhook: string, fields: UpdateOrgWebhook): Promise<OrgWebhook> {
    return this.#on(webhook, "PATCH", "", { body: fields, idempotent: true });
  }

  async remove(webhook: string): Promise<void> {
    await this.#on(webhook, "DELETE", "");
  }

  /** Deliveries are signed with the old secret too for `overlapSecs`, by default a day. */
  rotate(webhook: string, { overlapSecs }: { overlapSecs?: number } = {}): Promise<OrgWebhookWithSecret> {
    return this.#on(webhook, "POST", "/rotate", { body: { overlap_secs: overlapSecs } });
  }

  /** Posts a test alert. The result's `state` says whether the receiver took it. */
  test(webhook: string): Promise<AlertDelivery> {
    return this.#on(webhook, "POST", "/test");
  }

  /** Newest first. */
  deliveries(webhook: string, query: Partial<AlertDeliveryQuery> = {}): Promise<AlertDelivery[]> {
    return this.#on(webhook, "GET", "/deliveries", { query });
  }

  retry(webhook: string, deliveryId: string): Promise<AlertDelivery> {
    return this.#on(webhook, "POST", `/deliveries/${segment(deliveryId)}/retry`);
  }

  async #on<T>(webhook: string, method: string, path: string, options?: RequestOptions): Promise<T> {
    return this.#http.request(method, `/org/webhooks/${await this.resolve(webhook)}${path}`, options);
  }
}
