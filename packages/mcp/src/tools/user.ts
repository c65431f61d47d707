import { limits, type Notify } from "@flotilla/protocol";
import { type Agent, ApiError, type Attachment } from "@flotilla/sdk";
import { z } from "zod";
import { type AgentContext, agentTool } from "../context.ts";
import { idOf } from "../inbox/mailbox.ts";

const UPLOADED = "workspace:";

export const sendMessageToUser = agentTool({
  name: "send_message_to_user",
  summary: "Writes to the person in this workspace's chat, with files if need be.",
  details: "It answers no message: use reply for that. If a file cannot be attached, nothing is sent.",
  guidance: "for news, progress and files. It answers no message.",
  actingArgument: "workspace_id",
  input: {
    message: z.string(),
    attachments: z
      .array(z.string())
      .max(limits.uploadFiles)
      .optional()
      .describe("Paths of local files (not over HTTP), or workspace: URIs of uploaded ones"),
    critical: z.boolean().optional().describe("Only for what cannot wait: it passes the limit on unprompted messages"),
  },
  async run(context, { message, attachments = [], critical }) {
    const files = await attach(context, attachments);
    await notify(context.agent, { message, attachments: files, critical });
    const sent = `Message sent to user${files.length > 0 ? ` with ${files.length} attachment(s)` : ""}`;
    // It has gone, so an error now would only get it sent twice.
    const held = await context.mailbox.held().catch(() => []);
    const asked = held.find(({ kind }) => kind === "canvas_user");
    return asked ? `${sent}. Their own message still waits: answer it with reply, activity_id ${idOf(asked)}` : sent;
  },
});

/** A model must learn that its person saw nothing, and that trying again will not help. */
async function notify(agent: Agent, body: Notify): Promise<void> {
  const heldBack = (why: string): Error =>
    new Error(`the user was not shown this message: ${why}. Do not send it again now; go on with your work`);
  const { status } = await agent
    .request<{ status: string }>("POST", `/workspaces/${agent.id}/notify`, { body })
    .catch((error: unknown) => {
      throw error instanceof ApiError && error.code === "ping_budget_exceeded" ? heldBack(error.message) : error;
    });
  if (status === "held_back") throw heldBack("this workspace has used up its ping budget");
}

async function attach({ agent, readLocalFile, publicUrl }: AgentContext, sources: string[]): Promise<Attachment[]> {
  const found: (Attachment | File)[] = [];
  for (const source of sources) {
    if (source.startsWith(UPLOADED)) found.push(await describeUpload(agent, source));
    else if (readLocalFile) found.push(await readLocalFile(source));
    else {
      throw new Error(
        `local files cannot be attached over HTTP, so nothing was sent. Upload the file to ${publicUrl}/workspaces/${agent.id}/chat/uploads and pass its workspace: URI, or connect with \`flotilla mcp\``,
      );
    }
  }
  const local = found.filter((file) => file instanceof File);
  const uploaded = local.length > 0 ? await agent.upload(local) : [];
  return found.flatMap((file) => (file instanceof File ? uploaded.splice(0, 1) : [file]));
}

/** The headers of its download say all that the chat shows of a file. */
async function describeUpload(agent: Agent, uri: string): Promise<Attachment> {
  const query = { path: uri.slice(UPLOADED.length) };
  const { headers, body } = await agent.http
    .open("GET", `/workspaces/${agent.id}/chat/download`, { query })
    .catch((error: unknown) => {
      const isUnknown = error instanceof ApiError && (error.status === 400 || error.status === 404);
      throw isUnknown ? new Error(`${uri} is not an upload of this workspace, so nothing was sent`) : error;
    });
  await body?.cancel();
  const name = /filename\*=UTF-8''(\S+)/.exec(headers.get("content-disposition") ?? "")?.[1] ?? "file";
  return {
    uri,
    name: decodeURIComponent(name),
    mimeType: headers.get("content-type") ?? undefined,
    size: Number(headers.get("content-length")) || undefined,
  };
}
