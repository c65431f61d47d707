const BODY_BYTES = 100 * 1024;

module.exports = async ({ url, method, headers: given, body }, { fetch }) => {
  if (!/^https?:\/\//i.test(url)) throw new Error("url must start with http:// or https://");
  const headers = new Headers(given);
  const isJson = typeof body === "object";
  if (isJson && !headers.has("content-type")) headers.set("content-type", "application/json");
  // A redirect would carry the headers to an address that nobody asked for.
  const response = await fetch(url, {
    method,
    headers,
    body: isJson ? JSON.stringify(body) : body,
    redirect: "manual",
  });

  const chunks = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > BODY_BYTES) break;
  }
  const isCut = size > BODY_BYTES;
  const text = decoderOf(response).decode(Buffer.concat(chunks).subarray(0, BODY_BYTES), { stream: isCut });
  return [
    `HTTP ${response.status} ${response.statusText}`,
    ...[...response.headers].map(([name, value]) => `${name}: ${value}`),
    "",
    isCut ? `${text}\n[cut after ${BODY_BYTES / 1024} KiB]` : text,
  ].join("\n");
};

function decoderOf({ headers }) {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(headers.get("content-type"))?.[1]);
  } catch {
    return new TextDecoder();
  }
}
