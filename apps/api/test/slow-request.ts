import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";

/** Sends a request's headers now. The function that it gives sends the body, and waits for the answer. */
export async function beginRequest(client, method: string, path: string) {
  const outgoing = request(client.base + path, { method, headers: { ...client.allHeaders, Expect: "100-continue" } });
  const answered = once(outgoing, "response");
  await once(outgoing, "continue");
  return async (body: unknown) => {
    outgoing.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
    const [response] = await answered;
    return { status: response.statusCode, body: await json(response) };
  };
}
