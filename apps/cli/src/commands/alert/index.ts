import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { connectionHelp } from "../../platform/with-admin.ts";
import { addCreate, addRemove, addRotate, addUpdate } from "./change.ts";
import { addHistory, addRetry, addTest } from "./deliveries.ts";
import { addList } from "./list.ts";

export function addAlert(program: Command): void {
  const alert = program
    .command("alert")
    .alias("alerts")
    .description("have the org's events posted to Slack, Discord or your own webhook")
    .addHelpText("after", examples("flotilla alert create Ops --format slack", "flotilla alert test Ops"))
    .addHelpText("afterAll", connectionHelp);
  for (const add of [addList, addCreate, addUpdate, addRemove, addRotate, addTest, addHistory, addRetry]) add(alert);
}
