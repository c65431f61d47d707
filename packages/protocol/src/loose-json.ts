import { isRecord } from "./is-record.ts";

// Readers for JSON that an agent wrote, in which any field may be missing or of another type.

type Json = Record<string, unknown>;

export const asJson = (value: unknown): Json => (isRecord(value) ? value : {});

export const asList = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isRecord) : []);

export const asText = (value: unknown): string | undefined =>
  typeof value === "string" && value !== "" ? value : undefined;
