/** Names come from other people, and a control character in one could rewrite the terminal or break a column. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");

/** The result of a command, which is all that goes to standard output. */
export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** A remark for the person, kept out of pipes. */
export function remark(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
