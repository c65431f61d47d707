import type { Alert } from "@flotilla/protocol";
import { inertText } from "./inert-text.ts";
import { wordingOf } from "./wording.ts";

// Slack takes 150 characters in a header, and 3,000 in a section.
const NAME_UNITS = 120;
const FIELD_UNITS = 2900;

/** Slack writes every mention and link between `<` and `>`. */
const encode = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const plain = (text: string): object => ({ type: "plain_text", text, emoji: false });

/** The body for one of Slack's incoming webhooks. */
export function slackMessage(alert: Alert): object {
  const { title, name, fields } = wordingOf(alert);
  const heading = `${title}: ${inertText(name, encode, NAME_UNITS)}`;
  const link = `<${encode(alert.data.url)}|Open in Flotilla>`;
  return {
    // What a notification shows.
    text: heading,
    mrkdwn: false,
    parse: "none",
    unfurl_links: false,
    unfurl_media: false,
    blocks: [
      { type: "header", text: plain(heading) },
      ...fields.map(({ label, text }) => ({
        type: "section",
        text: plain(`${label}: ${inertText(text, encode, FIELD_UNITS)}`),
      })),
      { type: "context", elements: [{ type: "mrkdwn", text: link, verbatim: true }] },
    ],
  };
}
