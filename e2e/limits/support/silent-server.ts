import { EventEmitter, once } from "node:events";
import type { ServerResponse } from "node:http";
import { loopbackServer } from "../../support/fixtures.ts";

export const answerText = (text: string): string =>
  JSON.stringify({
    jsonrpc: "2.0",
    id: 1,
    result: { kind: "message", role: "agent", messageId: "answer", parts: [{ kind: "text", text }] },
  });

/** A push agent or a webhook that reads each call, and says nothing until `answer` is called. */
export async function silentServer() {
  const held: ServerResponse[] = [];
  const changes = new EventEmitter();
  let answer: Buffer | undefined;
  const { url } = await loopbackServer((incoming, response) => {
    if (incoming.method === "GET") return void response.end();
    incoming.resume().on("end", () => {
      changes.emit("change", held.push(response));
      if (answer) response.end(answer);
    });
  });
  return {
    url,
    calls: (): number => held.length,
    async reached(count: number): Promise<void> {
      while (held.length < count) await once(changes, "change");
    },
    /** Answers those that wait, and all that come later. */
    answer(text: string): void {
      answer = Buffer.from(answerText(text));
      for (const response of held) response.end(answer);
    },
  };
}
