import { type Call, callerOf, type Json, textMessage } from "../../support/http.ts";
import type { Product } from "../../support/product.ts";
import type { Agent } from "./bulk-agents.ts";

export async function bodyOf(answer: ReturnType<Call>): Promise<Json> {
  const { status, body } = await answer;
  if (status >= 300) throw new Error(`the product answered ${status}: ${JSON.stringify(body)}`);
  return body;
}

/** Sends an inbox agent a message, which `take` must receive, and answers it. */
export async function exchange(product: Product, from: Agent, to: Agent, take: () => Promise<Json>): Promise<void> {
  const text = `Summarise the report ${crypto.randomUUID()}, and list the three figures that changed most.`;
  await bodyOf(callerOf(product, from.token)("POST", `/workspaces/${to.id}/a2a`, textMessage(text)));
  const [message] = (await take()).messages;
  if (message?.text !== text) throw new Error("the inbox did not give the message that was sent");
  const reply = { text: "Revenue, churn and margin.", lease_id: message.lease_id };
  await bodyOf(callerOf(product, to.token)("POST", `/workspaces/${to.id}/inbox/${message.task_id}/reply`, reply));
}

export const receive = (product: Product, { id, token }: Agent): Promise<Json> =>
  bodyOf(callerOf(product, token)("POST", `/workspaces/${id}/inbox/receive`, { wait_secs: 0 }));
