import { cleanJsonText } from "@flotilla/protocol";
import { type AnyColumn, type GetColumnData, type SQL, sql } from "drizzle-orm";
import { parseStored, stringifyExact } from "../json/exact-json.ts";

// The driver reads and writes a `json` column with the native functions, which round big numbers. Text passes it by.

/** Selects a `json` column with the digits of its numbers. */
export const exactColumn = <Column extends AnyColumn>(column: Column): SQL<GetColumnData<Column>> =>
  sql`${column}::text`.mapWith((text: string) => parseStored(text) as GetColumnData<Column>);

/** A value for a `json` column that keeps the digits of its numbers. */
export const exactValue = (value: unknown): SQL => sql`${cleanJsonText(stringifyExact(value))}::text::json`;
