import { isRecord } from "@flotilla/protocol";

export type Json = Record<string, unknown>;

export const asJson = (value: unknown): Json => (isRecord(value) ? value : {});

export const asList = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isRecord) : []);

export const asText = (value: unknown): string | undefined => (typeof value === "string" && value) || undefined;

export function parseJson(text: string): Json {
  try {
    return asJson(JSON.parse(text));
  } catch {
    return {};
  }
}
