import type { Task, Workspace } from "@flotilla/protocol";
import { reasonOf, request } from "../api/request.ts";
import { dig, refusalIn } from "./answer.ts";
import { changeChat, chatOf, newId } from "./chat-store.ts";
import type { Part } from "./content.ts";
import type { Outgoing } from "./turns.ts";

const TASKS_SEARCHED_FOR_QUESTION = 50;

export const readChatTasks = (agentId: string, limit: number): Promise<Task[]> =>
  request("GET", `/tasks?target_id=${agentId}&kind=canvas_user&limit=${limit}`);

/** The task that the next message answers: the latest that asks for input in the latest conversation. */
export const openQuestion = (tasks: readonly Task[]): Task | undefined =>
  tasks.find((task) => task.state === "input-required" && task.context_id === tasks[0]?.context_id);

/** Its card says that it is a full A2A server. Any other push agent may answer in any shape, which only the proxy takes. */
export const isA2aServer = ({ delivery_mode, agent_card: card }: Workspace): boolean =>
  delivery_mode === "push" &&
  Boolean(dig(card, "capabilities", "streaming") || card?.protocolVersion || card?.supportedInterfaces);

/** Neither door is asked to wait, so a slow agent ties up none of the browser's connections. Gives the task's id. */
async function submit(agent: Workspace, message: object): Promise<string> {
  const call = { jsonrpc: "2.0", id: newId(), method: "message/send" };
  const answer = isA2aServer(agent)
    ? await request("POST", `/a2a/${agent.id}/`, {
        body: { ...call, params: { message, configuration: { blocking: false } } },
        timeoutMs: null,
      })
    : await request("POST", `/workspaces/${agent.id}/a2a`, {
        body: { ...call, params: { message } },
        headers: { Prefer: "respond-async" },
      });
  const taskId = dig(answer, "task_id") ?? dig(answer, "result", "id");
  if (typeof taskId !== "string") throw new Error(refusalIn(answer) ?? "The server gave no receipt.");
  return taskId;
}

/** The send that each agent's next one waits for, so that messages keep their order and their conversation. */
const lastSend = new Map<string, Promise<void>>();

export function sendMessage(agent: Workspace, parts: Part[]): void {
  const messageId = newId();
  const { outbox, freshContextId } = chatOf(agent.id);
  const sent: Outgoing = { messageId, parts, sentAt: new Date().toISOString(), contextId: freshContextId };
  changeChat(agent.id, { outbox: [...outbox, sent], freshContextId: undefined });

  function note(news: Partial<Outgoing>): void {
    const outbox = chatOf(agent.id).outbox.map((item) => (item.messageId === messageId ? { ...item, ...news } : item));
    changeChat(agent.id, { outbox });
  }
  async function send(): Promise<void> {
    try {
      const tasks = freshContextId ? [] : await readChatTasks(agent.id, TASKS_SEARCHED_FOR_QUESTION);
      const contextId = freshContextId ?? tasks[0]?.context_id ?? newId();
      const message = { kind: "message", role: "user", messageId, contextId, taskId: openQuestion(tasks)?.id, parts };
      note({ contextId, taskId: await submit(agent, message) });
    } catch (error) {
      note({ failure: reasonOf(error) });
      if (freshContextId) changeChat(agent.id, { freshContextId });
    }
  }
  lastSend.set(agent.id, (lastSend.get(agent.id) ?? Promise.resolve()).then(send));
}
