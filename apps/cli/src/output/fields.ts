import { print, printable } from "./print.ts";

/** One record, a labelled line for each field that has a value. */
export function printFields(fields: Record<string, string | number | null | undefined>): void {
  const shown = Object.entries(fields).filter(([, value]) => (value ?? "") !== "");
  const width = Math.max(...shown.map(([label]) => label.length)) + 3;
  for (const [label, value] of shown) print(`${label}:`.padEnd(width) + printable(String(value)));
}
