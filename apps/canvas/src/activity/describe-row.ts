import { type Activity, answerText } from "@flotilla/protocol";

export interface RowDescription {
  kind: "received" | "sent" | "failed" | "note";
  title: string;
  text: string;
}

/** The agent writing to its person. The server files it among received messages, but it has no request. */
export const isNotify = (row: Activity): boolean => row.method === "notify" && row.request_body == null;

const senders = { canvas_user: "the canvas", external: "an outside caller", trigger: "a trigger" };

function senderOf(row: Activity, nameOf: (id: string) => string | undefined): string {
  if (row.source_id) return nameOf(row.source_id) ?? row.data?.peer_name ?? "a removed agent";
  return row.kind && row.kind in senders ? senders[row.kind as keyof typeof senders] : "the platform";
}

function describe(row: Activity, nameOf: (id: string) => string | undefined): RowDescription {
  const text = row.data?.text || row.summary || "";
  if (row.activity_type === "a2a_receive") {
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
  const description = describe(row, nameOf);
  const failed = row.status === "error" || row.activity_type === "error" || Boolean(row.error_detail);
  return failed ? { ...description, kind: "failed" } : description;
}
