import type { ShownMessage } from "../inbox/show-message.ts";

/** A host writes `meta` into the attributes of a tag, which a peer's name or role must not be able to close. */
const asAttribute = (value: string): string => value.replace(/[\s\p{Cc}"<>]+/gu, " ").trim();

/** The notification that shows a message to a Claude host at once. */
export function channelNotification({ text, created_at, attachments, ...fields }: ShownMessage): {
  method: string;
  params: { content: string; meta: Record<string, string> };
} {
  const all = { source: "molecule", ...fields, ts: created_at, attachments: attachments && String(attachments.length) };
  const meta = Object.entries(all).flatMap(([key, value]) => (value === undefined ? [] : [[key, asAttribute(value)]]));
  return { method: "notifications/claude/channel", params: { content: text, meta: Object.fromEntries(meta) } };
}
