import { randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Env, repoRoot } from "../support/process.ts";

/** The least that the manual's `.env` holds. */
export const dotEnv = {
  POSTGRES_PASSWORD: randomBytes(24).toString("hex"),
  ADMIN_TOKEN: randomBytes(32).toString("hex"),
  SECRETS_ENCRYPTION_KEY: randomBytes(32).toString("base64"),
};

/** docker-compose.yml with its variables filled in, by the rules that Compose shares with the shell. */
export async function composeText(variables: Env = dotEnv): Promise<string> {
  const text = await readFile(join(repoRoot, "docker-compose.yml"), "utf8");
  return text.replace(/\$\{(\w+)(?::([-?])([^}]*))?}/g, (_, name: string, sign?: string, rest?: string) => {
    const value = variables[name] || (sign === "-" ? rest : undefined);
    if (value === undefined) throw new Error(`docker-compose.yml needs ${name}`);
    return value;
  });
}
