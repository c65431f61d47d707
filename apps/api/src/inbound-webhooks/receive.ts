import { isRecord } from "@flotilla/protocol";
import type { Json } from "../a2a/model.ts";
import { header } from "../auth/authenticate.ts";
import { AppError } from "../errors.ts";
import { parseBody } from "../http/body.ts";
import { json } from "../http/respond.ts";
import type { Http } from "../http/route.ts";
import { invalidField } from "../http/validate.ts";
import { parseExact } from "../json/exact-json.ts";
import type { Services } from "../services.ts";
import { claimOf } from "../shares/claim.ts";
import { weigh } from "../shares/weigh.ts";
import type { Proven } from "./admit-sender.ts";
import { deliver } from "./deliver.ts";
import { noteDelivery, notingOutcome } from "./deliveries.ts";

const EVENT_NAME = /^[\w.:-]{1,100}$/;
const FORM_START = "payload=";

/** Answers a request that has shown its webhook's secret. */
export async function receive(app: Services, http: Http, { webhook, via, bytes }: Proven): Promise<Response> {
  const named = header(http, "x-github-event");
  const event = named && EVENT_NAME.test(named) ? named : undefined;
  // GitHub sends one when it is given the URL. It tests the secret, and is no work for the agent.
  if (event === "ping") {
    await noteDelivery(app, webhook, { via, event, status: "ping" });
    return json({ status: "pong" }, 200);
  }
  const { taskId } = await notingOutcome(app, webhook, { via, event }, async () => {
    if (!webhook.enabled) throw new AppError("forbidden", "this webhook is turned off");
    if (named && !event) throw invalidField("X-GitHub-Event", "must be the name of an event, such as pull_request");
    const key = header(http, "idempotency-key") ?? header(http, "x-github-delivery");
    return deliver(app, webhook, { event, payload: readPayload(http, bytes), key });
  });
  return json({ task_id: taskId }, 202);
}

/** GitHub's default is a form with the JSON in one field. `curl -d` calls plain JSON a form too, so the body decides. */
function readPayload(http: Http, bytes: Buffer): Json {
  let text = bytes;
  if (bytes.toString("latin1", 0, FORM_START.length) === FORM_START) {
    text = Buffer.from(new URLSearchParams(bytes.toString()).get("payload") ?? "");
    claimOf(http.env.incoming)?.growTo(weigh(text));
  }
  const payload = parseBody(text, parseExact);
  if (isRecord(payload)) return payload;
  throw new AppError("invalid_request", "the request body must be a JSON object");
}
