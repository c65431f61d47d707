import type { Alert } from "@flotilla/protocol";

/** An alert as a person reads it. Only `title` and the labels are our own words. */
export interface Wording {
  title: string;
  name: string;
  fields: { label: string; text: string }[];
}

const dollars = (cents: number): string =>
  (cents / 100).toLocaleString("en-US", { style: "currency", currency: "USD" });

const worded = (title: string, name: string, fields: Record<string, string | null>): Wording => ({
  title,
  name,
  fields: Object.entries(fields).flatMap(([label, text]) => (text?.trim() ? [{ label, text }] : [])),
});

export function wordingOf({ type, data }: Alert): Wording {
  switch (type) {
    case "approval.requested":
      return worded("Approval wanted", data.workspace_name, { Action: data.action, Reason: data.reason });
    case "agent.offline":
      return worded("Agent offline", data.workspace_name, {
        "Last seen": data.last_seen_at && `${data.last_seen_at.slice(0, 19).replace("T", " ")} UTC`,
      });
    case "task.failed":
      return worded("Task failed", data.workspace_name, { Task: data.summary, Reason: data.error });
    case "budget.reached":
      return worded("Budget reached", data.workspace_name, {
        "Spent this month": dollars(data.monthly_spend),
        Limit: dollars(data.budget_limit),
      });
    case "webhook.test":
      return worded("Test alert", data.webhook_name, {});
  }
}
