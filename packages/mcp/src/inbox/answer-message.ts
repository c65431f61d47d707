import { ApiError, type InboxMessage, type Reply } from "@flotilla/sdk";
import type { Seat } from "../context.ts";

/** Replies, and lets go of the message, also when its task turns out to have ended. */
export async function answerMessage({ agent, mailbox }: Seat, message: InboxMessage, answer: Reply): Promise<void> {
  await agent.inbox.reply(message, answer).catch((error: unknown) => {
    if (error instanceof ApiError && [404, 409].includes(error.status)) mailbox.forget(message);
    throw error;
  });
  mailbox.forget(message);
}
