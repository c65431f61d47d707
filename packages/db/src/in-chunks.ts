/** A statement takes 65,535 parameters, and the widest table has some fifty columns. */
const ROWS_PER_STATEMENT = 500;

/** Writes any number of rows, a statement's worth at a time and in order. With none, nothing runs. */
export async function inChunks<Row>(rows: readonly Row[], write: (chunk: Row[]) => Promise<unknown>): Promise<void> {
  for (let at = 0; at < rows.length; at += ROWS_PER_STATEMENT) await write(rows.slice(at, at + ROWS_PER_STATEMENT));
}
