import { formatBytes, limits } from "@flotilla/protocol";
import type { z } from "zod";
import type { Json } from "../a2a/model.ts";
import { readExactBody } from "../http/body.ts";
import type { Http } from "../http/route.ts";
import { invalidField } from "../http/validate.ts";
import { stringifyExact } from "../json/exact-json.ts";

/** Reads a body whose `agent_card` keeps the digits of its numbers. */
export async function readCardBody<Body extends { agent_card: Json }>(
  http: Http,
  schema: z.ZodType<Body>,
): Promise<Body> {
  const body = await readExactBody(http, schema, ["agent_card"]);
  // The schema has measured the card with its numbers rounded, and one number can have any length.
  if (Buffer.byteLength(stringifyExact(body.agent_card)) > limits.agentCardBytes)
    throw invalidField("agent_card", `must be at most ${formatBytes(limits.agentCardBytes)}`);
  return body;
}
