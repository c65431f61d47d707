import { ToolAction, type ToolRule } from "@flotilla/protocol";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { printJson, remark } from "../../output/print.ts";
import { type Columns, printTable } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";
import { idleRules } from "./idle-rules.ts";

const columns: Columns<ToolRule> = { ACTION: (rule) => rule.action, MATCH: (rule) => rule.match };

function parseRule(text: string): ToolRule {
  const [, word, match] = /^(\w+):(.+)$/.exec(text) ?? [];
  const { data: action } = ToolAction.safeParse(word);
  if (action && match) return { match, action };
  throw new UsageError(
    `"${text}" is not a rule: write allow, ask or deny, a colon and a glob, as in 'allow:github__*'`,
  );
}

export function addPolicy(gateway: Command): void {
  adminCommand(
    gateway,
    "policy",
    "show or replace a workspace's rules; the first that matches a tool decides, and the default is deny",
    "flotilla gateway policy Scout",
    "flotilla gateway policy Scout 'deny:github__delete_*' 'allow:github__get_*' 'ask:github__*'",
    "flotilla gateway policy Scout --add 'allow:files__*'",
  )
    .argument("<workspace>", "its id or name")
    .argument("[rules...]", "allow:<glob>, ask:<glob> or deny:<glob>, over <server>__<tool>")
    .option("--add", "put them after the rules that it has")
    .option("--clear", "remove all its rules")
    .action(async (workspace: string, texts: string[], options: AdminOptions & { add?: true; clear?: true }) => {
      const given = texts.map(parseRule);
      if (options.clear && given.length > 0) throw new UsageError("--clear takes no rules");
      if (options.add && given.length === 0) throw new UsageError("--add needs a rule");
      const policy = await withAdmin(options, async ({ tools }) => {
        if (given.length === 0 && !options.clear) return tools.policy(workspace);
        const kept = options.add ? (await tools.policy(workspace)).rules : [];
        const isNew = (rule: ToolRule): boolean =>
          !kept.some(({ match, action }) => match === rule.match && action === rule.action);
        const servers = (await tools.list()).map(({ name }) => name);
        const saved = await tools.setPolicy(workspace, [...kept, ...given.filter(isNew)]);
        for (const warning of idleRules(saved.rules, servers)) remark(`warning: ${warning}`);
        return saved;
      });
      if (options.json) printJson(policy);
      else printTable(policy.rules, columns, "No rules, so every tool of the gateway is denied.");
    });
}
