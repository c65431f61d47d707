import { UsageError } from "../errors.ts";

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new UsageError("--port must be a number from 0 to 65535");
  return Number(text);
}
