import { matchPolicy, mayUseServer, type ToolRule } from "@flotilla/protocol";

/** Stands for whatever a `*` may match. Only another `*` is as long. */
const ANYTHING = "\0".repeat(300);

const shown = ({ action, match }: ToolRule): string => `${action}:${match}`;

/** Says which rules can decide nothing, since a `deny` among them would leave a tool allowed. */
export function idleRules(rules: readonly ToolRule[], servers: readonly string[]): string[] {
  return rules.flatMap((rule, place) => {
    const { rule: first } = matchPolicy(rules.slice(0, place), rule.match.replaceAll("*", ANYTHING));
    const earlier = first === null ? undefined : rules[first];
    if (earlier) return `${shown(rule)} never applies, since ${shown(earlier)} matches first. Put it before that rule.`;
    if (servers.some((server) => mayUseServer([{ ...rule, action: "allow" }], server))) return [];
    const example = `${servers.find((server) => server === rule.match) ?? "<server>"}__*`;
    return `${shown(rule)} matches no tool of any server. All tools of one are ${example}.`;
  });
}
