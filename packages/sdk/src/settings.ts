import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { ConfigError } from "./errors.ts";

export const fromEnv = (...names: string[]): string | undefined =>
  names.map((name) => process.env[name]?.trim()).find(Boolean);

export function platformUrl(given: string | undefined): string {
  const url = given ?? fromEnv("PLATFORM_URL");
  if (!url)
    throw new ConfigError("PLATFORM_URL is not set. Set it to the server's address, such as http://127.0.0.1:8080");
  if (!/^https?:\/\/[^\s@]+$/i.test(url) || !URL.canParse(url)) {
    throw new ConfigError(
      "PLATFORM_URL must be an http or https address with no user name, such as http://127.0.0.1:8080",
    );
  }
  return url.replace(/\/+$/, "");
}

/** A token with a stray character would otherwise end up quoted in the HTTP library's error. */
export function checkToken(token: string | undefined): string | undefined {
  if (token !== undefined && !/^[!-~]+$/.test(token))
    throw new ConfigError("The token has a space or another stray character in it. Copy it again");
  return token;
}

/** Where this user's tokens and logins are kept. */
export function configDir(): string {
  const xdg = fromEnv("XDG_CONFIG_HOME");
  return fromEnv("FLOTILLA_CONFIG_DIR") ?? join(xdg && isAbsolute(xdg) ? xdg : join(homedir(), ".config"), "flotilla");
}
