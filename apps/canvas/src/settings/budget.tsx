import type { Workspace } from "@flotilla/protocol";
import { Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { InlineForm, TextField } from "../ui/inline-form.tsx";
import { ChangeButton, Section } from "../ui/section.tsx";
import { centsOf, dollars } from "./money.ts";

export const isOverBudget = ({ budget_limit, monthly_spend }: Workspace): boolean =>
  budget_limit !== null && monthly_spend >= budget_limit;

export function Budget({ workspace }: { workspace: Workspace }): ReactNode {
  const { id, budget_limit: limit, monthly_spend: spent } = workspace;
  const [editing, setEditing] = useState(false);
  const over = isOverBudget(workspace);
  const edit = (
    <ChangeButton icon={Pencil} onClick={() => setEditing(true)}>
      Set limit
    </ChangeButton>
  );
  return (
    <Section title="Budget" hint="As the agent reports it. At the limit, messages are refused." action={edit}>
      {editing && (
        <InlineForm
          label="Budget"
          onClose={() => setEditing(false)}
          onSave={(field) =>
            request("PATCH", `/workspaces/${id}/budget`, { body: { budget_limit: centsOf(field("limit")) } })
          }
        >
          <TextField
            label="Dollars a month"
            name="limit"
            inputMode="decimal"
            hint="Leave it empty for no limit."
            defaultValue={limit === null ? "" : (limit / 100).toFixed(2)}
          />
        </InlineForm>
      )}
      <div className="flex flex-col gap-2 rounded-lg border p-3">
        <p className="text-muted tabular-nums">
          <span className={`font-medium ${over ? "text-bad" : "text-ink"}`}>{dollars(spent)}</span>
          {limit === null ? " this month, with no limit" : ` of ${dollars(limit)} this month`}
        </p>
        {limit !== null && (
          <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-line">
            <div
              className={`h-full ${over ? "bg-bad" : "bg-soft"}`}
              style={{ width: `${over ? 100 : (100 * spent) / limit}%` }}
            />
          </div>
        )}
      </div>
    </Section>
  );
}
