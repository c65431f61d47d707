import { pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";

// These tables belong to the installation, and hold nothing of any org.

export const replicas = pgTable("replicas", {
  id: uuid().primaryKey(),
  seenAt: instant().notNull(),
  /** The name under which it locks jobs, which are freed when it dies. */
  jobPool: text(),
});

export const signInCodes = pgTable("sign_in_codes", {
  hash: text().primaryKey(),
  expiresAt: instant().notNull(),
});
