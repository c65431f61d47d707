import type { activity } from "@flotilla/db";
import {
  type Activity,
  cleanJsonText,
  isRecord,
  limits,
  requestPartLists,
  requestParts,
  textOfParts,
} from "@flotilla/protocol";
import { SendRequest } from "../a2a/send-request.ts";
import { parseStored, stringifyExact } from "../json/exact-json.ts";

// Room in a row for its ids, its summary, and the longest name and role that its sender can have.
const ROW_OVERHEAD_BYTES = 12_000;
// Showing both part tags and repeating the text can grow an envelope by less than this.
const MOST_GROWTH = 8;

export interface ActivityRecord {
  row: typeof activity.$inferSelect;
  peer: { name: string; role: string | null } | null;
}

/** Bodies are stored as sent. Readers get U+FFFD for what many of their own stores and parsers would refuse. */
const readBody = (text: string | null): unknown => (text === null ? undefined : parseStored(cleanJsonText(text)));

/** Six digits of fraction always, so that these times also sort as text. */
function timeOf(seq: number): string {
  return new Date(Math.floor(seq / 1000)).toISOString().replace("Z", `${String(seq % 1000).padStart(3, "0")}Z`);
}

/** Clients disagree on whether a part is tagged `kind` or `type`, so rows show both. Gives the message's text. */
function presentMessage(envelope: unknown, label = ""): string {
  for (const parts of requestPartLists(envelope)) {
    for (const part of parts) {
      const tag = part.kind ?? part.type ?? (typeof part.text === "string" ? "text" : undefined);
      part.kind ??= tag;
      part.type ??= tag;
    }
    // Whichever list and tag a client goes by, the text that it finds starts with the label.
    const firsts = ["kind", "type"].map((tag) =>
      parts.find((part) => part[tag] === "text" && typeof part.text === "string"),
    );
    for (const first of new Set(firsts)) if (first) first.text = label + first.text;
  }
  return textOfParts(requestParts(envelope)) || label;
}

/** Pollers know only A2A 0.3, so a request in 1.0 is shown in that spelling. */
function readRequest(text: string | null): unknown {
  const envelope = readBody(text);
  if (!isRecord(envelope) || !isRecord(envelope.params)) return envelope;
  const request = new SendRequest(envelope);
  if (request.version === "0.3" && !request.streams) return envelope;
  return { ...envelope, method: "message/send", params: { ...request.params, message: request.messageIn("0.3") } };
}

export function overflowsInboxPage(request: string): boolean {
  if (request.length * MOST_GROWTH < limits.inboxPageBytes) return false;
  const envelope = readRequest(request);
  const text = presentMessage(envelope);
  return Buffer.byteLength(stringifyExact([envelope, text])) + ROW_OVERHEAD_BYTES >= limits.inboxPageBytes;
}

export function activityView({ row, peer }: ActivityRecord, options: { publicUrl: string; inbox: boolean }): Activity {
  const response = readBody(row.responseBody);
  const metadata = isRecord(response) && isRecord(response.result) ? response.result.metadata : undefined;
  const view: Activity = {
    id: row.id,
    workspace_id: row.workspaceId,
    activity_type: row.activityType,
    source_id: row.sourceId,
    target_id: row.targetId,
    method: row.method,
    summary: row.summary,
    status: row.status,
    duration_ms: row.durationMs,
    error_detail: row.errorDetail,
    created_at: timeOf(row.seq),
    request_body: row.kind ? readRequest(row.requestBody) : readBody(row.requestBody),
    response_body: response,
    tool_trace: (isRecord(metadata) && metadata.tool_trace) || undefined,
    task_id: row.taskId ?? undefined,
  };
  // An agent may also report a message that it received by other means.
  const kind = row.kind ?? (row.inInbox && requestParts(view.request_body).length > 0 ? "peer_agent" : undefined);
  if (!kind) return view;

  // Pollers take any row with no source for their own user's words, so other senders are named in the text.
  const origin = kind === "external" ? "outside caller" : "trigger";
  const label =
    options.inbox && row.senderLabel !== null ? `[From ${origin} ${JSON.stringify(row.senderLabel)}] ` : undefined;
  const text = presentMessage(view.request_body, label);
  // Some pollers read the summary of a message that has no text.
  if (label) view.summary = label + (view.summary ?? "");
  if (!row.sourceId) return { ...view, kind, data: { source: "canvas_user", text } };
  const agent_card_url = `${options.publicUrl}/registry/discover/${row.sourceId}`;
  const about = { source_id: row.sourceId, peer_name: peer?.name ?? "", peer_role: peer?.role ?? "", agent_card_url };
  return { ...view, kind, data: { source: "peer_agent", text, ...about } };
}
