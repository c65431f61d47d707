import { asJson } from "@flotilla/protocol";

export { asJson, asList, asText } from "@flotilla/protocol";

export type Json = Record<string, unknown>;

export function parseJson(text: string): Json {
  try {
    return asJson(JSON.parse(text));
  } catch {
    return {};
  }
}
