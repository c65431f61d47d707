import { isRecord } from "@flotilla/protocol";
import type { Agent, InboxMessage } from "@flotilla/sdk";
import type { Seat, Session } from "../context.ts";
import { idOf, outcomeOf } from "./mailbox.ts";

/** A message as a model reads it. Only `text` and `attachments` are the sender's own words. */
export interface ShownMessage {
  activity_id: string;
  task_id: string;
  text: string;
  peer_id: string;
  kind: string;
  method: string;
  created_at: string;
  peer_name?: string;
  peer_role?: string;
  agent_card_url?: string;
  /** With several workspaces, the one that got it. */
  workspace_id?: string;
  /** For a result: what it is the outcome of, and how that ended. */
  delegation_id?: string;
  state?: string;
  attachments?: unknown[];
}

export async function showMessage(session: Session, { agent }: Seat, message: InboxMessage): Promise<ShownMessage> {
  const { task_id, text, peer_id, kind, created_at } = message;
  const outcome = outcomeOf(message);
  const attachments = attachmentsOf(message);
  return {
    activity_id: idOf(message),
    task_id,
    text,
    peer_id: peer_id ?? "",
    kind,
    method: "message/send",
    created_at,
    peer_name: message.peer_name ?? undefined,
    peer_role: peer_id ? await roleOf(agent, peer_id) : undefined,
    agent_card_url: peer_id ? `${session.publicUrl}/registry/discover/${peer_id}` : undefined,
    workspace_id: session.seats.length > 1 ? agent.id : undefined,
    delegation_id: outcome && (outcome.delegationId ?? outcome.taskId),
    state: outcome?.state,
    attachments: attachments.length > 0 ? attachments : undefined,
  };
}

/** A nicety, which must not hold a message up. */
function roleOf(agent: Agent, peerId: string): Promise<string | undefined> {
  const options = { headers: { "X-Workspace-ID": agent.id }, retrySecs: 0, timeoutSecs: 5 };
  return agent.request<{ role: string | null }>("GET", `/registry/discover/${peerId}`, options).then(
    ({ role }) => role || undefined,
    () => undefined,
  );
}

/** Files and data. A file's inline bytes would fill the model's context, and are left out. */
function attachmentsOf({ message: { parts } }: InboxMessage): unknown[] {
  return (Array.isArray(parts) ? parts : []).filter(isRecord).flatMap(({ file, data }): unknown[] => {
    if (isRecord(file)) return [{ name: file.name, mimeType: file.mimeType, uri: file.uri }];
    return data === undefined ? [] : [{ data }];
  });
}
