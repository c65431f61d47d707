// Memories are shared and end up in prompts, so a credential that an agent pastes into one must not stay there.
// The name and the quantifiers are bounded, which keeps the search linear on any text.
const assignment = (suffix: string): RegExp =>
  new RegExp(
    `\\b(?:[A-Z][A-Z0-9_]{0,80}_)?${suffix}["']?[ \\t]{0,8}=[ \\t]{0,8}(?:"[^"\\n]{1,4096}"|'[^'\\n]{1,4096}'|[^\\s=]\\S*)`,
    "gi",
  );

const CREDENTIALS: [kind: string, pattern: RegExp][] = [
  ["PRIVATE_KEY", /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[^-]*(?:-----END [A-Z ]{0,20}PRIVATE KEY-----)?/g],
  ["API_KEY", assignment("API_KEY")],
  ["TOKEN", assignment("(?<=_)TOKEN")],
  ["SECRET", assignment("(?<=_)(?:SECRET(?:_ACCESS)?(?:_KEY)?|PASSWORD)")],
  // Long, or with a digit in it, so that "bearer of news" stays.
  ["BEARER", /\bBearer[ \t]{1,8}(?:[\w.~+/=-]{16,}|(?=[\w.~+/=-]{0,15}\d)[\w.~+/=-]{6,})/gi],
  ["API_KEY", /\bsk-[\w-]{8,}/g],
  ["TOKEN", /\b(?:gh[pousr]_[A-Za-z0-9]{20,}|github_pat_\w{20,}|xox[abprs]-[\w-]{10,}|AKIA[0-9A-Z]{16})/g],
];

export const redactCredentials = (text: string): string =>
  CREDENTIALS.reduce((rest, [kind, pattern]) => rest.replace(pattern, `[REDACTED:${kind}]`), text);
