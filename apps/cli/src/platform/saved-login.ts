import { rm } from "node:fs/promises";
import { join } from "node:path";
import { isRecord } from "@flotilla/protocol";
import { configDir, readPrivateFile, writePrivateFile } from "@flotilla/sdk/internal";

export interface Login {
  url: string;
  token: string;
}

export const loginFile = (): string => join(configDir(), "login.json");

export async function readLogin(): Promise<Login | undefined> {
  try {
    const text = await readPrivateFile(loginFile());
    if (text === undefined) return undefined;
    const saved: unknown = JSON.parse(text);
    if (isRecord(saved) && typeof saved.url === "string" && typeof saved.token === "string") {
      return { url: saved.url, token: saved.token };
    }
  } catch {
    // The parser's own message would quote the file.
  }
  throw new Error(`${loginFile()} cannot be read: run \`flotilla login <url>\` again, or \`flotilla logout\``);
}

export const saveLogin = (login: Login): Promise<void> => writePrivateFile(loginFile(), `${JSON.stringify(login)}\n`);

export const forgetLogin = (): Promise<void> => rm(loginFile(), { force: true });
