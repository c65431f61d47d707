import { request as httpRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest } from "node:https";

/** Not `fetch`, which gives up on an agent that thinks in silence for five minutes. It follows no redirect. */
export function request(
  url: URL,
  { body, headers, signal }: { body?: object; headers?: Record<string, string>; signal: AbortSignal },
): Promise<Response> {
  const send = url.protocol === "https:" ? httpsRequest : httpRequest;
  // With no pool, a message is never written to a connection that the server is just closing.
  const options = { method: body ? "POST" : "GET", headers, signal, agent: false };
  return new Promise((resolve, reject) => {
    send(url, options, (answer) => {
      const status = answer.statusCode ?? 0;
      const hasBody = status >= 200 && status < 600 && ![204, 205, 304].includes(status);
      if (!hasBody) return reject(new Error(`the A2A server answered HTTP ${answer.destroy().statusCode}`));
      answer.on("error", () => {});
      resolve(
        new Response(bodyOf(answer), { status, headers: { "Content-Type": answer.headers["content-type"] ?? "" } }),
      );
    })
      .on("error", ({ code, message }: NodeJS.ErrnoException) =>
        reject(new Error(`cannot reach the A2A server at ${url.origin} (${code ?? message}): check that it runs`)),
      )
      .end(body && JSON.stringify(body));
  });
}

/** Node 20's own adapters crash the process when a reader cancels just as the body ends. */
function bodyOf(answer: IncomingMessage): ReadableStream<Uint8Array> {
  const chunks = answer[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void answer.destroy(),
  });
}
