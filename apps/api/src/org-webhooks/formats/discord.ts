import type { Alert } from "@flotilla/protocol";
import { inertText } from "./inert-text.ts";
import { wordingOf } from "./wording.ts";

const CONTENT_UNITS = 2000;
const NAME_UNITS = 200;
const SUPPRESS_EMBEDS = 1 << 2;

/** All that is markup in the middle of a line, which is the only place where others' text goes. */
const encode = (text: string): string => text.replace(/[\\*_~`|<>[\]()#]/g, "\\$&");

/** The body for a Discord webhook. */
export function discordMessage(alert: Alert): object {
  const { title, name, fields } = wordingOf(alert);
  const heading = `**${title}:** ${inertText(name, encode, NAME_UNITS)}`;
  const link = `[Open in Flotilla](<${alert.data.url}>)`;
  const share = Math.floor((CONTENT_UNITS - `${heading}\n${link}`.length) / fields.length);
  const lines = fields.map(({ label, text }) => {
    const start = `**${label}:** `;
    return start + inertText(text, encode, share - `${start}\n`.length);
  });
  return { content: [heading, ...lines, link].join("\n"), allowed_mentions: { parse: [] }, flags: SUPPRESS_EMBEDS };
}
