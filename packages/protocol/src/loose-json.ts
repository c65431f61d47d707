import { isRecord } from "./is-record.ts";

// Readers for JSON that an agent wrote, in which any field may be missing or of another type.

type Json = Record<string, unknown>;

export const asJson = (value: unknown): Json => (isRecord(value) ? value : {});

export const asList = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isRecord) : []);

export const asText = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" ? value : undefined;

/** A string, number or boolean as text. `String` would throw for an object such as `{"toString":1}`. */
export const scalarText = (value: unknown): string | undefined =>
  value === undefined || value === null || isRecord(value) || Array.isArray(value) ? undefined : String(value);
