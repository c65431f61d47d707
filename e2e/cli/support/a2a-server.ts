import { randomUUID } from "node:crypto";
import { json } from "node:stream/consumers";
import { loopbackServer } from "../../support/fixtures.ts";
import type { Json } from "../../support/http.ts";

const METHODS = {
  "0.3": ["message/send", "message/stream", "tasks/get", "tasks/cancel"],
  "1.0": ["SendMessage", "SendStreamingMessage", "GetTask", "CancelTask"],
};

/**
 * An A2A server that knows one version only. "ask" needs input, "hold" works until `finish` is called, "refuse" gives
 * a JSON-RPC error, and anything else comes back as an artifact.
 */
export async function a2aServer(version: "0.3" | "1.0", streaming: boolean) {
  const [sendMethod, streamMethod, getMethod, cancelMethod] = METHODS[version];
  const old = version === "0.3";
  const seen = { messages: [] as Json[], canceled: [] as string[], taskIds: [] as string[], finish: () => {} };
  const tasks = new Map<string, Json>();
  const text = (value: string) => (old ? { kind: "text", text: value } : { text: value });
  const wrap = (kind: string, key: string, body: Json) => (old ? { ...body, kind } : { [key]: body });
  const status = (state: string, said?: string) => ({
    state: old ? state : `TASK_STATE_${state.toUpperCase().replace("-", "_")}`,
    message: said && { messageId: randomUUID(), role: old ? "agent" : "ROLE_AGENT", parts: [text(said)] },
  });

  async function work(task: Json, message: Json, emit: (event: Json) => void): Promise<void> {
    const ids = { taskId: task.id, contextId: task.contextId };
    const move = (state: string, said?: string) => {
      task.status = status(state, said);
      emit(wrap("status-update", "statusUpdate", { ...ids, status: task.status }));
    };
    const add = (parts: Json[]) => {
      const append = task.artifacts.length > 0;
      const artifact = { artifactId: "out", name: "report", parts };
      task.artifacts = [{ ...artifact, parts: [...(task.artifacts[0]?.parts ?? []), ...parts] }];
      emit(wrap("artifact-update", "artifactUpdate", { ...ids, artifact, append }));
    };
    const said = message.parts[0].text;
    if (said === "ask") return move("input-required", "Which city?");
    add(said === "hold" ? [text("first ")] : message.parts);
    move("working", "thinking");
    if (said === "hold") {
      await new Promise<void>((resolve) => Object.assign(seen, { finish: resolve }));
      add([text("second")]);
    }
    move("completed");
  }

  // Like many real cards, it names an address at which it is not reached.
  const url = "http://127.0.0.1:1/rpc";
  const card = {
    name: "Local",
    description: "A local agent",
    capabilities: { streaming },
    skills: [{ id: "plan", name: "Plans trips" }],
    ...(old
      ? { url, protocolVersion: "0.3.0" }
      : { supportedInterfaces: [{ url, protocolBinding: "JSONRPC", protocolVersion: "1.0" }] }),
  };

  const server = await loopbackServer(async (request, response) => {
    if (request.url === "/.well-known/agent-card.json") return void response.end(JSON.stringify(card));
    if (request.url !== "/rpc") return void response.writeHead(404).end();
    const { id, method, params }: Json = await json(request);
    const rpc = (outcome: object) => JSON.stringify({ jsonrpc: "2.0", id, ...outcome });
    if (method === cancelMethod) seen.canceled.push(params.id);
    if (method === cancelMethod || method === getMethod)
      return void response.end(rpc({ result: tasks.get(params.id) }));
    const { message, configuration } = params;
    const isKnown = method === (streaming ? streamMethod : sendMethod) && request.headers["a2a-version"] === version;
    if (!isKnown || message.parts[0].text === "refuse" || (message.taskId && !tasks.has(message.taskId))) {
      return void response.end(rpc({ error: { code: -32603, message: "no can do" } }));
    }

    seen.messages.push(message);
    const fresh = { id: randomUUID(), contextId: message.contextId, status: status("submitted"), artifacts: [] };
    const task = tasks.get(message.taskId) ?? fresh;
    tasks.set(task.id, task);
    seen.taskIds.push(task.id);
    if (streaming) {
      response.writeHead(200, { "Content-Type": "text/event-stream" });
      const emit = (result: Json) => void response.write(`data: ${rpc({ result })}\n\n`);
      emit(wrap("task", "task", task));
      await work(task, message, emit);
      response.end();
    } else {
      const working = work(task, message, () => {});
      if (old ? configuration.blocking : !configuration.returnImmediately) await working;
      response.end(rpc({ result: wrap("task", "task", task) }));
    }
  });
  return Object.assign(seen, server);
}
