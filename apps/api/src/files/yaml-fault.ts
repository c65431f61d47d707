import type { YAMLError } from "yaml";

/** The line and a likely fix. The parser's own message is left out, since it quotes the file. */
export function whereYamlFails({ linePos, code }: YAMLError): string {
  const fix =
    code === "TAB_AS_INDENT"
      ? "indent with spaces, not tabs"
      : "check the indentation and brackets, and put text with punctuation in quotes";
  return `at line ${linePos?.[0].line ?? 1}: ${fix}`;
}
