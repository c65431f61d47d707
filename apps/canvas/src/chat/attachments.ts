import { type Attachment, formatBytes, limits, type Workspace } from "@flotilla/protocol";
import { reasonOf, request } from "../api/request.ts";
import { type Attached, changeChat, chatOf, newId } from "./chat-store.ts";
import type { Part } from "./content.ts";
import { isA2aServer } from "./send-message.ts";

/** In base64, this much still fits the body of a message. */
const MOST_INLINE_BYTES = 7 * 1024 ** 2;

const base64Of = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",").at(-1) ?? "");
    reader.onerror = () => reject(new Error("The file could not be read."));
    reader.readAsDataURL(file);
  });

async function toPart(agent: Workspace, file: File): Promise<Part> {
  // An A2A server need not have a token with which to download, so it is sent the bytes.
  const inline = isA2aServer(agent);
  const most = inline ? MOST_INLINE_BYTES : limits.uploadFileBytes;
  if (file.size > most) throw new Error(`A file can be at most ${formatBytes(most)}.`);
  if (inline) {
    const mimeType = file.type || "application/octet-stream";
    return { kind: "file", file: { name: file.name, mimeType, size: file.size, bytes: await base64Of(file) } };
  }
  const body = new FormData();
  body.append("files", file);
  const path = `/workspaces/${agent.id}/chat/uploads`;
  const { files } = await request<{ files: Attachment[] }>("POST", path, { body, timeoutMs: null });
  return { kind: "file", file: files[0] };
}

export function detach(agentId: string, id: string): void {
  changeChat(agentId, { attached: chatOf(agentId).attached.filter((file) => file.id !== id) });
}

/** Adds files to the composer, and stores them one by one. */
export async function attach(agent: Workspace, files: readonly File[]): Promise<void> {
  const added = new Map(files.map((file) => [newId(), file]));
  const waiting = [...added].map(([id, { name, size }]) => ({ id, name, size }));
  changeChat(agent.id, { attached: [...chatOf(agent.id).attached, ...waiting] });
  for (const [id, file] of added) {
    if (!chatOf(agent.id).attached.some((item) => item.id === id)) continue;
    const outcome: Partial<Attached> = await toPart(agent, file).then(
      (part) => ({ part }),
      (error: unknown) => ({ failure: reasonOf(error) }),
    );
    const attached = chatOf(agent.id).attached.map((item) => (item.id === id ? { ...item, ...outcome } : item));
    changeChat(agent.id, { attached });
  }
}
