import { createHash } from "node:crypto";
import { join } from "node:path";
import { isRecord, isUuid } from "@flotilla/protocol";
import { checkToken, configDir, readPrivateFile, writePrivateFile } from "@flotilla/sdk/internal";

export interface Cached {
  workspaceId: string;
  token: string;
  /** `--parent` as it was given. */
  parent?: string;
}

export interface TokenCache {
  /** A damaged file counts as a lost one. */
  read(): Promise<Cached | undefined>;
  write(cached: Cached): Promise<void>;
}

/** The file for one agent on one server. The URL is part of its name, so its token goes to no other. */
export function tokenCache(url: string, ...agent: (string | undefined)[]): TokenCache {
  const key = createHash("sha256").update(JSON.stringify([url, ...agent]));
  const file = join(configDir(), "connect", `${key.digest("hex").slice(0, 32)}.json`);
  return {
    async read() {
      try {
        const saved: unknown = JSON.parse((await readPrivateFile(file)) ?? "");
        if (!isRecord(saved) || !isUuid(saved.workspaceId) || typeof saved.token !== "string") return undefined;
        checkToken(saved.token);
        const parent = typeof saved.parent === "string" ? saved.parent : undefined;
        return { workspaceId: saved.workspaceId, token: saved.token, parent };
      } catch {
        return undefined;
      }
    },
    write: (cached) =>
      writePrivateFile(file, `${JSON.stringify(cached)}\n`).catch((error: NodeJS.ErrnoException) => {
        throw new Error(`cannot write ${file} (${error.code}): set FLOTILLA_CONFIG_DIR to a folder of your own`);
      }),
  };
}
