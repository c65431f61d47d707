import type { Webhook, WebhookDelivery } from "@flotilla/protocol";
import type { Command } from "commander";
import { parseCount } from "../../input/count.ts";
import { printJson } from "../../output/print.ts";
import { type Columns, printTable, shortTime } from "../../output/table.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";
import { webhookCommand, workspaceCommand } from "./shared.ts";

const webhookColumns: Columns<Webhook> = {
  NAME: ({ name }) => name,
  STATE: ({ enabled }) => (enabled ? "on" : "off"),
  "LAST DELIVERY": (webhook) => shortTime(webhook.last_delivery_at),
  URL: ({ url }) => url,
};

const deliveryColumns: Columns<WebhookDelivery> = {
  TIME: (delivery) => shortTime(delivery.created_at),
  STATUS: ({ status }) => status,
  VIA: ({ via }) => via,
  EVENT: ({ event }) => event,
  TASK: (delivery) => delivery.task_id,
  OUTCOME: (delivery) => delivery.reason ?? delivery.task_state,
};

export function addList(parent: Command): void {
  workspaceCommand(parent, "list", "list a workspace's webhooks", "flotilla webhook list Triage").action(
    async (workspace: string, options: AdminOptions) => {
      const webhooks = await withAdmin(options, (admin) => admin.webhooks.list(workspace));
      if (options.json) printJson(webhooks);
      else printTable(webhooks, webhookColumns, "No webhooks.");
    },
  );
}

export function addHistory(parent: Command): void {
  webhookCommand(
    parent,
    "history",
    "list the latest deliveries, refusals too",
    "flotilla webhook history Triage Issues",
  )
    .option("--limit <count>", "how many, at most 100", parseCount, 20)
    .action(async (workspace: string, webhook: string, { limit, ...options }: AdminOptions & { limit: number }) => {
      const deliveries = await withAdmin(options, (admin) => admin.webhooks.history(workspace, webhook, { limit }));
      if (options.json) printJson(deliveries);
      else printTable(deliveries, deliveryColumns, "No deliveries. A request with a wrong secret is not listed.");
    });
}
