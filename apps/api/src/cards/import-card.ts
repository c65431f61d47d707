import { type AgentAuth, formatBytes, isRecord, limits } from "@flotilla/protocol";
import { asText, type Json } from "../a2a/model.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { decodeJsonBytes } from "../json/decode.ts";
import { JsonError, parseExact } from "../json/exact-json.ts";
import { checkOutboundUrl } from "../outbound/address-rules.ts";
import { NotConnected, whyBroken } from "../outbound/client.ts";
import { AnswerTooLarge, discardAnswer, readAnswer } from "../outbound/read-answer.ts";
import type { Services } from "../services.ts";
import { interfacesOf } from "./agent-profile.ts";

const TIMEOUT_SECS = 10;
// The second is where agents older than 0.3 have it.
const WELL_KNOWN = [".well-known/agent-card.json", ".well-known/agent.json"];

const refuse = (problem: string): AppError => invalidField("card_url", problem);

/** Where a card may be: at the URL itself, or at the well-known path below it. */
function placesToLook(cardUrl: string): URL[] {
  const given = new URL(cardUrl);
  if (given.pathname.endsWith(".json")) return [given];
  // Joined to its origin as text: resolved by itself, a path that opens with `//` would name another host.
  const base = given.origin + given.pathname.replace(/\/?$/, "/");
  return [...WELL_KNOWN.map((path) => new URL(path, base)), given];
}

async function fetchCard(app: Services, cardUrl: string, auth: AgentAuth | null | undefined): Promise<unknown> {
  const signal = AbortSignal.timeout(TIMEOUT_SECS * 1000);
  // An agent that has no 0.3 interface may refuse to show its card in that form.
  const headers = { accept: "application/json", "a2a-version": "1.0", ...(auth && { [auth.header]: auth.value }) };
  try {
    for (const url of placesToLook(cardUrl)) {
      const answer = await app.outbound.request(url, { method: "GET", headers, signal });
      const status = answer.statusCode;
      if (status === 200) return parseExact(decodeJsonBytes(await readAnswer(answer, limits.agentCardBytes)));
      discardAnswer(answer);
      if (status === 401 || status === 403)
        throw refuse(`answered HTTP ${status}; give the agent's credential in agent_auth`);
      if (status >= 300 && status < 400)
        throw refuse("answered with a redirect, which is never followed; give the final address");
      if (status !== 404 && status !== 405) throw refuse(`answered HTTP ${status}`);
    }
    throw refuse(`has no agent card, neither there nor at ${WELL_KNOWN[0]} below it`);
  } catch (error) {
    if (error instanceof AppError) throw error;
    if (error instanceof JsonError) throw refuse(`did not give JSON: ${error.message}`);
    if (error instanceof AnswerTooLarge)
      throw refuse(`gave a card over the limit of ${formatBytes(limits.agentCardBytes)}`);
    if (error instanceof NotConnected) throw refuse(`cannot be fetched: ${error.message}`);
    throw refuse(
      signal.aborted ? `did not answer within ${TIMEOUT_SECS} seconds` : `broke off its answer: ${whyBroken(error)}`,
    );
  }
}

/** Reads a running agent's card. `url` is the endpoint to push to, which `override` replaces when given. */
export async function importCard(
  app: Services,
  cardUrl: string,
  auth: AgentAuth | null | undefined,
  override?: string,
): Promise<{ card: Json; url: string }> {
  checkOutboundUrl("card_url", cardUrl, app.config.allowPrivateUrls);
  const card = await fetchCard(app, cardUrl, auth);
  if (!isRecord(card) || !asText(card.name)) throw refuse("did not give an agent card: it has no name");
  if (override) return { card, url: override };
  const stated = interfacesOf(card).find((entry) => entry.url)?.url;
  if (!stated || !URL.canParse(stated, cardUrl)) throw refuse("gave a card with no JSON-RPC endpoint; give one in url");
  const url = URL.canParse(stated) ? stated : new URL(stated, cardUrl).href;
  checkOutboundUrl("the endpoint in the card at card_url", url, app.config.allowPrivateUrls);
  return { card, url };
}
