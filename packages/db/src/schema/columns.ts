import { cleanJsonText } from "@flotilla/protocol";
import { customType, timestamp } from "drizzle-orm/pg-core";

export const instant = () => timestamp({ withTimezone: true });
export const createdAt = () => instant().notNull().defaultNow();

export const bytes = customType<{ data: Buffer }>({ dataType: () => "bytea" });

/** JSON that keeps its key order, cleaned of what Postgres refuses to read back. */
export const document = <T = Record<string, unknown>>() =>
  customType<{ data: T; driverData: string }>({
    dataType: () => "json",
    toDriver: (value) => cleanJsonText(JSON.stringify(value)),
  })();
