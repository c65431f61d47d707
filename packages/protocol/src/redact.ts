// Memories and plugin manifests are shared and end up in prompts, so a credential pasted into one must not stay there.
// Each pattern starts only where a word does, or takes all that it reads, which keeps the search linear on any text.
const QUOTED = String.raw`"[^"\n]{1,4096}"|'[^'\n]{1,4096}'`;

/** A run of these characters that prose would not have: a long one, or one with a digit. A full stop after it stays. */
const keyLike = (characters: string): string =>
  String.raw`(?=${characters}{15}\w|${characters}{0,15}\d)${characters}{5,}[\w=]`;
const KEY_LIKE = keyLike(String.raw`[\w.~+/=-]`);

/** `X_NAME=value` and `name=value` as in a shell or a URL, and `x_name: value` as in JSON or YAML. */
function assignment(name: string): RegExp {
  const anyValue = String.raw`(?:${QUOTED}|[^\s=]\S*)`;
  const prefixed = String.raw`(?:\w*_${name}|(?=API_KEY)${name})["']?[ \t]{0,8}(?:=[ \t]{0,8}${anyValue}|:[ \t]{0,8}(?:${QUOTED}|${KEY_LIKE}))`;
  return new RegExp(String.raw`\b(?:${prefixed}|${name}=${anyValue})`, "gi");
}

const CREDENTIALS: [kind: string, pattern: RegExp][] = [
  [
    "PRIVATE_KEY",
    /-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,6}-----(?:[^-]|-(?!----))*(?:-----END [A-Z ]{1,40}-----)?/g,
  ],
  // Before the assignments, which would take `Bearer` for the value. "A bearer internationally" is prose.
  [
    "BEARER",
    new RegExp(
      String.raw`\b(?:Bearer|BEARER|bearer(?![ \t]{1,8}[a-z]{1,20}\b(?![=~+]|[./-]\w*\d)))[ \t]{1,8}${KEY_LIKE}`,
      "g",
    ),
  ],
  ["API_KEY", assignment("API_KEY")],
  ["TOKEN", assignment("TOKEN")],
  ["SECRET", assignment("(?:SECRET(?:_ACCESS)?(?:_KEY)?|PASSWORD)")],
  ["API_KEY", new RegExp(String.raw`\bsk-${keyLike(String.raw`[\w-]`)}`, "g")],
  ["TOKEN", /\b(?:gh[pousr]_[A-Za-z0-9]{20,}|github_pat_\w{20,}|xox[abprs]-[\w-]{10,}|AKIA[0-9A-Z]{16})/g],
];

export const redactCredentials = (text: string): string =>
  CREDENTIALS.reduce((rest, [kind, pattern]) => rest.replace(pattern, `[REDACTED:${kind}]`), text);
