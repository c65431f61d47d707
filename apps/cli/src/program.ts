import { Command } from "commander";
import { addAlert } from "./commands/alert/index.ts";
import { addApply } from "./commands/apply.ts";
import { addApprovals } from "./commands/approvals.ts";
import { addBackup } from "./commands/backup/backup.ts";
import { addRestore } from "./commands/backup/restore.ts";
import { addConnect } from "./commands/connect.ts";
import { addDemo } from "./commands/demo.ts";
import { addDoctor } from "./commands/doctor.ts";
import { addExport } from "./commands/export.ts";
import { addGateway } from "./commands/gateway/index.ts";
import { addLocalGateway } from "./commands/local-gateway.ts";
import { addLogin } from "./commands/login.ts";
import { addLogs } from "./commands/logs.ts";
import { addMcp } from "./commands/mcp.ts";
import { addOrg } from "./commands/org/index.ts";
import { addPlugin } from "./commands/plugin/index.ts";
import { addSchedule } from "./commands/schedule/index.ts";
import { addSecret } from "./commands/secret/index.ts";
import { addSend } from "./commands/send.ts";
import { addServe } from "./commands/serve.ts";
import { addTasks } from "./commands/tasks/index.ts";
import { addToken } from "./commands/token/index.ts";
import { addTools } from "./commands/tools/index.ts";
import { addValidate } from "./commands/validate.ts";
import { addWebhook } from "./commands/webhook/index.ts";
import { addWorkspace } from "./commands/workspace/index.ts";
import { examples } from "./output/help.ts";
import { version } from "./product.ts";

// Subcommands inherit these settings, so they come first.
export const program = new Command("flotilla")
  .description("A control plane for fleets of AI agents")
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "flotilla:")) })
  .showHelpAfterError("Add --help to see the options and some examples.")
  .addHelpText(
    "after",
    examples(
      "flotilla demo",
      "flotilla serve",
      "flotilla connect --name Shouter --exec 'tr a-z A-Z'",
      "flotilla send Shouter hello",
    ),
  );

const commands = [
  addServe,
  addDemo,
  addConnect,
  addMcp,
  addGateway,
  addLocalGateway,
  addTools,
  addLogin,
  addValidate,
  addApply,
  addExport,
  addWorkspace,
  addSecret,
  addSend,
  addTasks,
  addLogs,
  addApprovals,
  addSchedule,
  addAlert,
  addWebhook,
  addPlugin,
  addDoctor,
  addToken,
  addOrg,
  addBackup,
  addRestore,
];
for (const add of commands) add(program);
