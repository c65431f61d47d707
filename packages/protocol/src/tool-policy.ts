import type { ToolAction, ToolRule } from "./tool-gateway.ts";

export const TOOL_SEPARATOR = "__";

/** `*` is any run of characters and `?` any one. Each piece is placed once, at its first fit, so nothing backtracks. */
function matchesGlob(glob: string, name: string): boolean {
  const fits = (piece: string, at: number): boolean => {
    for (let i = 0; i < piece.length; i++) if (piece[i] !== "?" && piece[i] !== name[at + i]) return false;
    return true;
  };
  const [first = "", ...middle] = glob.split("*");
  const last = middle.pop();
  if (last === undefined) return first.length === name.length && fits(first, 0);
  const end = name.length - last.length;
  if (first.length > end || !fits(first, 0) || !fits(last, end)) return false;
  let at = first.length;
  for (const piece of middle) {
    while (at + piece.length <= end && !fits(piece, at)) at++;
    at += piece.length;
    if (at > end) return false;
  }
  return true;
}

/** What a policy says of `<server>__<tool>`: the first rule that matches decides, and with none it is denied. */
export function matchPolicy(rules: readonly ToolRule[], toolName: string): { action: ToolAction; rule: number | null } {
  for (const [rule, { match, action }] of rules.entries()) if (matchesGlob(match, toolName)) return { action, rule };
  return { action: "deny", rule: null };
}

/** False when the policy denies every tool that this server could have, so that it need not be asked for them. */
export function mayUseServer(rules: readonly ToolRule[], server: string): boolean {
  const prefix = server + TOOL_SEPARATOR;
  for (const { match, action } of rules) {
    const [head = ""] = match.split("*", 1);
    const isOpen = head !== match;
    const agrees = [...head.slice(0, prefix.length)].every((char, i) => char === "?" || char === prefix[i]);
    if (!agrees || (!isOpen && head.length <= prefix.length)) continue;
    if (action !== "deny") return true;
    if (match === `${head}*` && head.length <= prefix.length) return false;
  }
  return false;
}

/** A server's name holds no `__` and does not end in `_`, so the first `__` is the separator. */
export function splitToolName(name: string): { server: string; tool: string } | undefined {
  const at = name.indexOf(TOOL_SEPARATOR);
  return at > 0 ? { server: name.slice(0, at), tool: name.slice(at + TOOL_SEPARATOR.length) } : undefined;
}
