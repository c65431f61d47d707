import { cutText } from "@flotilla/protocol";

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The start of a text, on one line. */
export function excerpt(text: string, characters = 60): string {
  const line = text.trim().replace(/\s+/g, " ");
  const start = cutText(line, characters);
  return start === line ? line : `${start}…`;
}
