// Besides control characters, the marks that reorder the text around them.
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Names come from other people, and a control character in one could rewrite the terminal or break a column. */
export const printable = (text: string): string => text.replace(UNSAFE, " ");

/** `printable` for a text of many lines, which keeps its line breaks and tabs. */
export const printableText = (text: string): string =>
  text.replaceAll("\r\n", "\n").replace(UNSAFE, (mark) => (mark === "\n" || mark === "\t" ? mark : " "));

/** The result of a command, which is all that goes to standard output. */
export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** JSON escapes only some of what a terminal acts on, so the rest is escaped here. With `indent` 0 it is one line. */
export function printJson(value: unknown, indent = 2): void {
  const escaped = (mark: string): string =>
    mark === "\n" ? mark : `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
  print(JSON.stringify(value, null, indent).replace(UNSAFE, escaped));
}

/** A remark for the person, kept out of pipes. */
export function remark(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
