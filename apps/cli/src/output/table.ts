import { print, printable, remark } from "./print.ts";

/** From each heading to the cell under it. */
export type Columns<Row> = Record<string, (row: Row) => string | null | undefined>;

/** Aligned under headings for a terminal. For a pipe, tab-separated with no headings, to suit `cut` and `read`. */
export function formatTable<Row>(rows: readonly Row[], columns: Columns<Row>, terminal: boolean): string[] {
  const cells = rows.map((row) => Object.values(columns).map((cell) => printable(cell(row) || "-")));
  if (!terminal) return cells.map((line) => line.join("\t"));

  const headings = Object.keys(columns);
  const lines = [headings, ...cells];
  const widths = headings.map((_, at) => lines.reduce((widest, line) => Math.max(widest, line[at]?.length ?? 0), 0));
  return lines.map((line) =>
    line
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

export function printTable<Row>(rows: readonly Row[], columns: Columns<Row>, whenEmpty: string): void {
  if (rows.length === 0) remark(whenEmpty);
  else print(formatTable(rows, columns, process.stdout.isTTY).join("\n"));
}

/** A time from the API, to the second. */
export const shortTime = (time: string | null | undefined): string | undefined => time?.replace(/\.\d+/, "");
