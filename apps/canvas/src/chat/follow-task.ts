import { parseExact } from "../api/exact-json.ts";
import { orgHeaders } from "../api/org-scope.ts";
import { request } from "../api/request.ts";
import { dig } from "./answer.ts";
import { applyEvent, type LiveTask, liveTaskOf } from "./live-task.ts";

const READ_AGAIN_MS = 1500;

export interface Following {
  agentId: string;
  taskId: string;
  mode: "stream" | "poll" | "once";
  signal: AbortSignal;
  onChange: (live: LiveTask) => void;
}

async function stream({ agentId, taskId, signal, onChange }: Following): Promise<void> {
  const response = await fetch(`/a2a/${agentId}/`, {
    method: "POST",
    signal,
    headers: { ...orgHeaders(), "Content-Type": "application/json" },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tasks/resubscribe", params: { id: taskId } }),
  });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let live = liveTaskOf({});
  let unfinished = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    const events = lines.filter((line) => line.startsWith("data:")).map((line) => parseExact(line.slice(5)));
    if (events.length === 0) continue;
    live = events.reduce<LiveTask>((sum, event) => applyEvent(sum, dig(event, "result")), live);
    onChange(live);
  }
}

async function read({ taskId, signal, onChange }: Following): Promise<void> {
  const task = await request("GET", `/tasks/${taskId}`, { exact: true });
  if (!signal.aborted) onChange(liveTaskOf(task));
}

/** Reports a task's content until it is aborted. Its state comes from the list of tasks, so a failure here only delays. */
export async function followTask(following: Following): Promise<void> {
  const { mode, signal } = following;
  while (!signal.aborted) {
    try {
      // Read first, since a proxy that buffers would hold back the stream's opening snapshot.
      await read(following);
      if (mode === "once") return;
      if (mode === "stream") await stream(following);
    } catch {}
    await new Promise((resolve) => setTimeout(resolve, READ_AGAIN_MS));
  }
}
