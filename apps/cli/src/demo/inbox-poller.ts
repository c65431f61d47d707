import type { Activity } from "@flotilla/protocol";
import { ApiError, type Client } from "../platform/client.ts";
import { envelope, type Incoming, readEnvelope } from "./message.ts";

/** The inbox of an agent with no address. Each call of the result reads past a cursor and answers what is new. */
export function createInboxPoller(
  id: string,
  client: Client,
  answer: (incoming: Incoming) => string,
): () => Promise<void> {
  let cursor: string | undefined;

  async function read(): Promise<Activity[]> {
    try {
      const after = cursor ? `&since_id=${cursor}` : "";
      return await client.get(`/workspaces/${id}/activity?type=a2a_receive&limit=50${after}`);
    } catch (error) {
      if (!cursor || !(error instanceof ApiError) || error.status !== 410) throw error;
      // The cursor's row was pruned, and all before it, so reading afresh repeats nothing.
      cursor = undefined;
      return [];
    }
  }

  async function reply(row: Activity): Promise<void> {
    const incoming = readEnvelope(row.request_body);
    if (!row.source_id) {
      await client.post(`/workspaces/${id}/notify`, { message: answer(incoming) });
    } else if (incoming.role === "user") {
      // The row's id marks the message as the reply to that row.
      await client.post(`/workspaces/${row.source_id}/a2a`, envelope("agent", answer(incoming), row.id));
    }
  }

  return async () => {
    for (const row of await read()) {
      await reply(row);
      cursor = row.id;
    }
  };
}
