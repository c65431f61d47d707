import { type Activity, answerText, isRecord } from "@flotilla/protocol";
import { dig } from "../chat/answer.ts";
import { visibleJson } from "../tools/visible-json.ts";

export interface RowDescription {
  kind: "received" | "sent" | "failed" | "note" | "trigger" | "tool" | "withheld" | "critical";
  title: string;
  text: string;
}

/** The agent writing to its person. The server files it among received messages, but it has no request. */
export const isNotify = (row: Activity): boolean => row.method === "notify" && row.request_body == null;

export const isCritical = (row: Activity): boolean => isNotify(row) && dig(row.response_body, "critical") === true;

const senders = { canvas_user: "the canvas", external: "an outside caller" };

/** A schedule, a webhook and the tool gateway each leave their mark in the metadata of their message. */
function triggerTitle(row: Activity): string {
  const metadata = dig(row.request_body, "params", "message", "metadata");
  const { schedule_id, schedule_name, webhook_id, tool_request } = isRecord(metadata) ? metadata : {};
  if (tool_request) return "Asked by the tool gateway";
  if (schedule_id) return schedule_name ? `Woken by the schedule ${schedule_name}` : "Woken by a schedule";
  return webhook_id ? "Woken by a webhook" : "Woken by its own machine";
}

const runWords: Record<string, string> = { ok: "ran", skipped: "skipped", error: "failed", stale: "is stale" };

function describeRun({ status, request_body }: Activity): RowDescription {
  const { schedule_name: name, prompt } = isRecord(request_body) ? request_body : {};
  return {
    kind: status === "error" ? "failed" : status === "ok" ? "trigger" : "withheld",
    title: `Schedule ${runWords[status] ?? status}${name ? `: ${name}` : ""}`,
    // The row of a run that made a task stands beside that of its message, which has the prompt.
    text: status === "skipped" && typeof prompt === "string" ? prompt : "",
  };
}

const callWords: Record<string, [RowDescription["kind"], string]> = {
  ok: ["tool", "Called"],
  denied: ["withheld", "Denied a call to"],
  pending: ["withheld", "Needs approval to call"],
  canceled: ["withheld", "Canceled a call to"],
};

function describeCall({ status, method, request_body }: Activity): RowDescription {
  const [kind, words] = callWords[status] ?? ["failed", "Failed to call"];
  const input = visibleJson(dig(request_body, "arguments") ?? {}, 0);
  return { kind, title: `${words} ${method}`, text: input === "{}" ? "" : input };
}

function senderOf(row: Activity, nameOf: (id: string) => string | undefined): string {
  if (row.source_id) return nameOf(row.source_id) ?? row.data?.peer_name ?? "a removed agent";
  return row.kind && row.kind in senders ? senders[row.kind as keyof typeof senders] : "the platform";
}

function describe(row: Activity, nameOf: (id: string) => string | undefined): RowDescription {
  const text = row.data?.text || row.summary || "";
  if (row.activity_type === "a2a_receive") {
    if (isCritical(row)) return { kind: "critical", title: "Critical message", text: answerText(row.response_body) };
    if (row.kind === "trigger") return { kind: "trigger", title: triggerTitle(row), text };
    if (isNotify(row)) return { kind: "sent", title: "Wrote in chat", text: answerText(row.response_body) };
    if (row.source_id === row.workspace_id && !row.data) return { kind: "received", title: "Received a message", text };
    return { kind: "received", title: `Message from ${senderOf(row, nameOf)}`, text };
  }
  if (row.activity_type === "a2a_send") {
    return { kind: "sent", title: `Message to ${nameOf(row.target_id ?? "") ?? "another agent"}`, text };
  }
  if (row.activity_type === "delegation") {
    const peer = nameOf(row.target_id ?? "") ?? "another agent";
    if (row.method === "delegate") return { kind: "sent", title: `Delegated to ${peer}`, text };
    return { kind: "received", title: `Delegation to ${peer}: ${row.status}`, text };
  }
  const words = row.activity_type.replaceAll("_", " ");
  return { kind: "note", title: words.charAt(0).toUpperCase() + words.slice(1), text };
}

/** A log row in a person's words. */
export function describeRow(row: Activity, nameOf: (id: string) => string | undefined): RowDescription {
  if (row.activity_type === "cron_run") return describeRun(row);
  if (row.activity_type === "tool_call") return describeCall(row);
  if (isNotify(row) && row.status === "held_back")
    return { kind: "withheld", title: "Held back by its ping budget", text: answerText(row.response_body) };
  const description = describe(row, nameOf);
  const failed = row.status === "error" || row.activity_type === "error" || Boolean(row.error_detail);
  return failed ? { ...description, kind: "failed" } : description;
}
