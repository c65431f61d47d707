import { type AlertDelivery, type AlertDeliveryQuery, AlertDeliveryState } from "@flotilla/protocol";
import { type Command, Option } from "commander";
import { parseCount } from "../../input/count.ts";
import { print, printJson, remark } from "../../output/print.ts";
import { type Columns, printTable, shortTime } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

const columns: Columns<AlertDelivery> = {
  ID: (delivery) => delivery.id,
  TIME: (delivery) => shortTime(delivery.created_at),
  EVENT: (delivery) => delivery.event,
  AGENT: (delivery) => delivery.workspace_name,
  STATE: (delivery) => delivery.state,
  TRIES: (delivery) => String(delivery.tries),
  STATUS: (delivery) => delivery.last_status?.toString(),
  "NEXT TRY": (delivery) => shortTime(delivery.next_try_at),
  REASON: (delivery) => delivery.reason,
};

export function addTest(alert: Command): void {
  adminCommand(alert, "test", "post a test alert, and fail unless it is taken", "flotilla alert test Ops")
    .argument("<alert>", "its id or name")
    .action(async (webhook: string, options: AdminOptions) => {
      const delivery = await withAdmin(options, (admin) => admin.alerts.test(webhook));
      if (options.json) printJson(delivery);
      if (delivery.state !== "delivered") throw new Error(`the test was not delivered: ${delivery.reason}`);
      if (!options.json) print(`Delivered (HTTP ${delivery.last_status}).`);
    });
}

export function addHistory(alert: Command): void {
  adminCommand(
    alert,
    "history",
    "list an alert's deliveries, newest first",
    "flotilla alert history Ops --state failed",
  )
    .argument("<alert>", "its id or name")
    .addOption(new Option("--state <state>", "only those in this state").choices(AlertDeliveryState.options))
    .option("--limit <count>", "how many; 50 unless given", parseCount)
    .option("--before <delivery>", "only those older than this one")
    .action(async (webhook: string, options: AdminOptions & Partial<AlertDeliveryQuery>) => {
      const { state, limit, before } = options;
      const deliveries = await withAdmin(options, (admin) =>
        admin.alerts.deliveries(webhook, { state, limit, before }),
      );
      if (options.json) printJson(deliveries);
      else printTable(deliveries, columns, "No deliveries.");
    });
}

export function addRetry(alert: Command): void {
  adminCommand(alert, "retry", "try a delivery again now", 'flotilla alert retry Ops "$DELIVERY_ID"')
    .argument("<alert>", "its id or name")
    .argument("<delivery>", "its id, from `flotilla alert history`")
    .action(async (webhook: string, id: string, options: AdminOptions) => {
      const delivery = await withAdmin(options, (admin) => admin.alerts.retry(webhook, id));
      if (options.json) printJson(delivery);
      else remark(`Queued delivery ${delivery.id}.`);
    });
}
