import type { alertDeliveries } from "@flotilla/db";
import type { Alert, AlertFormat } from "@flotilla/protocol";
import { secondsUntil } from "@flotilla/protocol";
import { NotConnected, whyBroken } from "../outbound/client.ts";
import { answerHeader, discardAnswer } from "../outbound/read-answer.ts";
import type { Services } from "../services.ts";
import type { LoadedWebhook } from "./find-webhook.ts";
import { discordMessage } from "./formats/discord.ts";
import { slackMessage } from "./formats/slack.ts";
import { signedHeaders } from "./signature.ts";
import { maybeTarget, UNREADABLE } from "./target.ts";

const TIMEOUT_SECS = 10;
const LONGEST_RETRY_AFTER_SECS = 24 * 3600;
/** Standard Webhooks asks a sender to slow down on these. */
const OVERLOADED = [429, 502, 504];
const REST_AFTER_OVERLOAD_SECS = 5;
/** Each try at a silent receiver holds a worker, which the org's other webhooks need too. */
const REST_AFTER_SILENCE_SECS = 30;

const formats: Record<AlertFormat, (alert: Alert) => object> = {
  standard: (alert) => alert,
  slack: slackMessage,
  discord: discordMessage,
};

/** The tab of the canvas on which a person can act. */
const tabs: Partial<Record<Alert["type"], string>> = {
  "approval.requested": "tasks",
  "agent.offline": "overview",
  "task.failed": "tasks",
  "budget.reached": "settings",
};

export type Posted = Pick<typeof alertDeliveries.$inferSelect, "id" | "event" | "workspaceId" | "data" | "createdAt">;

export interface TryOutcome {
  status: number | null;
  /** Null for a success. It quotes neither the URL nor the receiver's answer. */
  reason: string | null;
  /** For how long the receiver should get nothing more. */
  restSecs?: number;
}

function restAskedFor(retryAfter = ""): number | undefined {
  const secs = secondsUntil(retryAfter);
  return secs && Math.min(secs, LONGEST_RETRY_AFTER_SECS);
}

function outcomeOf(status: number, retryAfter: string | undefined): TryOutcome {
  if (status < 300) return { status, reason: null };
  return {
    status,
    reason: `the receiver answered HTTP ${status}${status < 400 ? ", and redirects are not followed" : ""}`,
    restSecs: restAskedFor(retryAfter) ?? (OVERLOADED.includes(status) ? REST_AFTER_OVERLOAD_SECS : undefined),
  };
}

function bodyOf(app: Services, webhook: LoadedWebhook, delivery: Posted, enrolling: boolean): string {
  const place = new URLSearchParams({ org: webhook.orgId });
  // While a workspace is open for enrolment its id is a credential, which a chat's readers must not get.
  if (delivery.workspaceId && !(enrolling && webhook.format !== "standard")) {
    place.set("agent", delivery.workspaceId);
    place.set("tab", tabs[delivery.event] ?? "overview");
  }
  const data = { org_id: webhook.orgId, ...delivery.data, url: `${app.publicUrl}/?${place}` };
  const alert = { type: delivery.event, timestamp: delivery.createdAt.toISOString(), data } as Alert;
  return JSON.stringify(formats[webhook.format](alert));
}

/** One try. Whatever the receiver or the network does is an outcome, and not an error. */
export async function postAlert(
  app: Services,
  webhook: LoadedWebhook,
  delivery: Posted,
  { enrolling = false } = {},
): Promise<TryOutcome> {
  const target = await maybeTarget(app.keyring, webhook);
  if (!target) return { status: null, reason: UNREADABLE };
  const body = bodyOf(app, webhook, delivery, enrolling);
  const secrets = webhook.hasOldSecret && target.oldSecret ? [target.secret, target.oldSecret] : [target.secret];
  const headers = {
    ...signedHeaders(delivery.id, body, secrets),
    "content-type": "application/json",
    "user-agent": `Flotilla/${app.config.version}`,
  };
  const signal = AbortSignal.timeout(TIMEOUT_SECS * 1000);
  try {
    const answer = await app.outbound.request(new URL(target.url), { method: "POST", headers, body, signal });
    discardAnswer(answer);
    return outcomeOf(answer.statusCode, answerHeader(answer, "retry-after"));
  } catch (error) {
    if (signal.aborted)
      return { status: null, reason: `no answer in ${TIMEOUT_SECS} seconds`, restSecs: REST_AFTER_SILENCE_SECS };
    return { status: null, reason: error instanceof NotConnected ? error.message : `no answer: ${whyBroken(error)}` };
  }
}
