import type { ServerTools, ToolServer } from "@flotilla/protocol";
import { request } from "../api/request.ts";
import { type Read, useRead } from "../live/use-read.ts";
import { canAdmin } from "../session/session-store.ts";

export const SERVERS_PATH = "/org/tool-servers";

/** A browser has six connections to a host, and servers that hang must not take them all. */
const LISTINGS_AT_ONCE = 3;

const waiting: (() => void)[] = [];
let running = 0;

async function listTools(id: string): Promise<ServerTools> {
  if (running < LISTINGS_AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await request("GET", `${SERVERS_PATH}/${id}/tools`, { timeoutMs: 60_000 });
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

export const useServers = (): Read<ToolServer[]> => useRead(SERVERS_PATH, () => request("GET", SERVERS_PATH));

/** Asks the server itself. It gives null for one that is off, and to a viewer, who may not use its credential. */
export const useServerTools = ({ id, enabled }: ToolServer): Read<ServerTools | null> =>
  useRead(`${id} ${enabled}`, async () => (enabled && canAdmin() ? listTools(id) : null));
