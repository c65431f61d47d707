import fc from "fast-check";
import { expect, test } from "vitest";
import { discordMessage } from "./discord.ts";
import { inertText } from "./inert-text.ts";
import { slackMessage } from "./slack.ts";

const url = "https://flotilla.example/?org=1&agent=2";
const FAMILY = "👨‍👩‍👧‍👦";

const approval = (workspace_name: string, action: string, reason: string) => ({
  type: "approval.requested",
  timestamp: "2027-01-31T09:00:00.000Z",
  data: { workspace_name, action, reason, url },
});

const tricks = `@everyone @here @channel <!channel> <!here|here> <!subteam^S1> <@U123> <@&123> <#C123> </ban:1>
  <https://evil.example|Open> [Open](https://evil.example) https:// discord.gg/x &lt; & < > \\ * _ ~ \` \`\`\` || # @ : / .
  ${FAMILY} e\u0301 \u202e \u200b`.split(/ +|\n/);
const hostile = fc
  .tuple(
    fc.array(fc.oneof(fc.constantFrom(...tricks, "\n", "\r", " "), fc.string({ unit: "grapheme", maxLength: 3 }))),
    fc.constantFrom(1, 1, 1, 150),
  )
  .map(([pieces, times]) => [...pieces.join("").repeat(times)].slice(0, 2000).join(""));

const forAnyAlert = (check) =>
  fc.assert(
    fc.property(hostile, hostile, hostile, (...texts) => void check(approval(...texts))),
    { seed: 7, numRuns: 150 },
  );

function expectNothingLive(text: string) {
  expect(text).not.toMatch(/@[\w&!]|:\/\/|\.gg\/|[\n\r\u202e]/);
  expect(text.isWellFormed()).toBe(true);
}

test("in Slack, an agent's text holds no mention, link or markup, and fits", () => {
  forAnyAlert((alert) => {
    const { text, blocks, ...settings } = slackMessage(alert);
    expect(settings).toEqual({ mrkdwn: false, parse: "none", unfurl_links: false, unfurl_media: false });
    expect(blocks.pop().elements).toEqual([
      { type: "mrkdwn", verbatim: true, text: "<https://flotilla.example/?org=1&amp;agent=2|Open in Flotilla>" },
    ]);
    for (const block of blocks) {
      expect(block.text.type).toBe("plain_text");
      expect(block.text.text.length).toBeLessThanOrEqual({ header: 150, section: 3000 }[block.type]);
    }
    for (const each of [text, ...blocks.map((block) => block.text.text)]) {
      expect(each).not.toMatch(/[<>]|&(?!amp;|lt;|gt;)/);
      expectNothingLive(each);
    }
  });
});

test("in Discord, an agent's text holds no mention, link or markup, and fits", () => {
  forAnyAlert((alert) => {
    const { content, allowed_mentions } = discordMessage(alert);
    expect(allowed_mentions).toEqual({ parse: [] });
    expect(content.length).toBeLessThanOrEqual(2000);
    const lines = content.split("\n");
    expect(lines.pop()).toBe(`[Open in Flotilla](<${url}>)`);
    for (const line of lines) {
      const [, theirs] = /^\*\*(?:Approval wanted|Action|Reason):\*\* (.*)$/s.exec(line);
      expect(theirs.replace(/\\[^\w…]|\\_/g, "")).not.toMatch(/[\\*_~`|<>[\]]/);
      expectNothingLive(theirs);
    }
  });
});

test("ordinary text reads as it was written", () => {
  const alert = approval("R&D", "Delete old_logs (3 GB)", "The disk is full.\nIt is 12:30.");
  expect(slackMessage(alert).blocks.map((block) => block.text?.text)).toEqual([
    "Approval wanted: R&amp;D",
    "Action: Delete old_logs (3 GB)",
    "Reason: The disk is full. It is 12:30.",
    undefined,
  ]);
  expect(discordMessage(alert).content.split("\n").slice(0, 2)).toEqual([
    "**Approval wanted:** R&D",
    String.raw`**Action:** Delete old\_logs \(3 GB\)`,
  ]);
});

test("a cut keeps a character and an escape whole", () => {
  const encode = (text: string) => text.replaceAll("&", "&amp;");
  expect(inertText(FAMILY.repeat(3), encode, 2 * FAMILY.length)).toBe(`${FAMILY}…`);
  expect(inertText("&&&", encode, 14)).toBe("&amp;&amp;…");
  expect(inertText("&&&", encode, 15)).toBe("&amp;&amp;&amp;");
});
