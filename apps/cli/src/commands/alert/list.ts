import type { OrgWebhook } from "@flotilla/protocol";
import type { Command } from "commander";
import { printJson } from "../../output/print.ts";
import { type Columns, printTable } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

const columns: Columns<OrgWebhook> = {
  ID: (webhook) => webhook.id,
  NAME: (webhook) => webhook.name,
  FORMAT: (webhook) => webhook.format,
  URL: (webhook) => webhook.url,
  EVENTS: (webhook) => webhook.events.join(","),
  WAITING: (webhook) => String(webhook.pending_deliveries),
  LAST: (webhook) => webhook.last_delivery?.state,
  STATE: ({ enabled, disabled_reason }) => (enabled ? "on" : disabled_reason ? `off: ${disabled_reason}` : "off"),
};

export function addList(alert: Command): void {
  adminCommand(alert, "list", "list the org's alerts", "flotilla alert list")
    .alias("ls")
    .action((options: AdminOptions) =>
      withAdmin(options, async (admin) => {
        const webhooks = await admin.alerts.list();
        if (options.json) printJson(webhooks);
        else printTable(webhooks, columns, "No alerts. Add one with `flotilla alert create`.");
      }),
    );
}
