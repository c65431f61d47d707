import { randomUUID } from "node:crypto";

// Version 7 UUIDs begin with the time, so new rows share the last pages of an index instead of each touching another.

export const orderedId = (): string => {
  const time = Date.now().toString(16).padStart(12, "0");
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
};

/** The same in SQL. Bits 52 and 53 turn the version of a random UUID from 4 into 7. */
export const ORDERED_ID_SQL = `encode(set_bit(set_bit(overlay(uuid_send(gen_random_uuid())
  placing substring(int8send((date_part('epoch', now()) * 1000)::bigint) from 3) from 1), 52, 1), 53, 1), 'hex')::uuid`;
