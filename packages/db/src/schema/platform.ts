import { pgTable, text, uuid } from "drizzle-orm/pg-core";
import { createdAt, instant } from "./columns.ts";

// These tables belong to the installation, and hold nothing of any org.

export const replicas = pgTable("replicas", {
  id: uuid().primaryKey(),
  seenAt: instant().notNull(),
  /** The name under which it locks jobs, which are freed when it dies. */
  jobPool: text(),
  /** The id of the key that it encrypts with. */
  keyId: text(),
  /** The ids of all the keys that it can decrypt with. */
  heldKeyIds: text().array(),
});

/** The keys that have encrypted here, by id. A server that lacks one has to show that nothing needs it any more. */
export const encryptionKeys = pgTable("encryption_keys", {
  id: text().primaryKey(),
  createdAt: createdAt(),
});

export const signInCodes = pgTable("sign_in_codes", {
  hash: text().primaryKey(),
  expiresAt: instant().notNull(),
});
