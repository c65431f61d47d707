import type { Budget } from "@flotilla/protocol";
import type { Command } from "commander";
import { formatCents, parseBudget } from "../../input/dollars.ts";
import { print, printJson } from "../../output/print.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

export function addBudget(workspace: Command): void {
  adminCommand(
    workspace,
    "budget",
    "show or set the most that a workspace may spend in a month",
    "flotilla workspace budget Scout 25.50",
    "flotilla workspace budget Scout none",
  )
    .argument("<workspace>", "its id or name")
    .argument("[dollars]", "the new limit in US dollars, or `none`", parseBudget)
    .action(budget);
}

export const describeBudget = ({ budget_limit, monthly_spend }: Omit<Budget, "budget_remaining">): string =>
  `${formatCents(monthly_spend)} spent this month, ${budget_limit === null ? "no limit" : `limit ${formatCents(budget_limit)}`}`;

function budget(workspace: string, limit: number | "none" | undefined, options: AdminOptions): Promise<void> {
  return withAdmin(options, async (admin) => {
    const current =
      limit === undefined
        ? await admin.budget(workspace)
        : await admin.setBudget(workspace, limit === "none" ? null : limit);
    if (options.json) printJson(current);
    else print(describeBudget(current));
  });
}
