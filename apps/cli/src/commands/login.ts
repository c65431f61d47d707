import { ApiError } from "@flotilla/sdk";
import { checkToken } from "@flotilla/sdk/internal";
import type { Command } from "commander";
import { UsageError } from "../errors.ts";
import { readHidden } from "../input/stdin.ts";
import { examples } from "../output/help.ts";
import { printJson, remark } from "../output/print.ts";
import { findUrl, parseServerUrl, readPlatformUrl, TOKEN_VARIABLES } from "../platform/connection.ts";
import { forgetLogin, loginFile, readLogin, saveLogin } from "../platform/saved-login.ts";
import { describeToken, isUnencrypted, withScheme } from "../platform/session.ts";
import { jsonOption } from "../platform/with-admin.ts";

const TOKEN_BYTES = 8192;

export function addLogin(program: Command): void {
  program
    .command("login")
    .description("check a server's address and a token, and save both for the other commands")
    .argument("[url]", "the server, as a URL or host:port (default: PLATFORM_URL)")
    .option("--url <url>", "the same as the argument")
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples("flotilla login https://fleet.example.com", "flotilla login https://fleet.example.com < token.txt"),
    )
    .addHelpText("after", "\nThe token is read from standard input, or from a prompt that does not show it.")
    .action(login);
  program
    .command("logout")
    .description("forget the saved login; its token stays valid")
    .addHelpText("after", examples("flotilla logout"))
    .action(logout);
}

async function login(argument: string | undefined, options: { url?: string; json?: boolean }): Promise<void> {
  const given = argument ?? options.url;
  const url =
    given === undefined ? await findUrl(process.env) : parseServerUrl(withScheme(given.trim()), "the server's address");
  if (isUnencrypted(url)) remark(`${url} is not encrypted, so the token can be read on its way there.`);
  const token = (await readHidden(`Token for ${url}: `, TOKEN_BYTES)).trim();
  if (!token) throw new UsageError("no token was given: type it at the prompt, or pipe it in");
  checkToken(token);

  const session = await describeToken({ url, token }).catch((error: unknown) => {
    const refused = error instanceof ApiError && error.code === "unauthenticated";
    throw refused ? new Error(`${url} refused the token, so nothing was saved: ${error.message}`) : error;
  });
  await saveLogin({ url, token });
  if (options.json) printJson({ url, ...session });
  remark(`Logged in to ${url} as ${session.role} of ${session.org.name}. Saved in ${loginFile()}.`);

  const otherServer = (readPlatformUrl(process.env) ?? url) !== url;
  const otherToken = TOKEN_VARIABLES.find((name) => (process.env[name]?.trim() || token) !== token);
  const overriding = otherServer ? "PLATFORM_URL" : otherToken;
  if (overriding) remark(`${overriding} is set, and is used instead until you unset it.`);
}

async function logout(): Promise<void> {
  const saved = await readLogin().catch(() => ({ url: "the saved server" }));
  await forgetLogin();
  remark(saved ? `Logged out of ${saved.url}.` : "No login was saved.");
}
