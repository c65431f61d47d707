import { Option } from "commander";
import { UsageError } from "../errors.ts";
import { ApiError, type Client, createClient } from "./client.ts";
import { findConnection } from "./connection.ts";
import { findOrgId } from "./names.ts";

export interface AdminOptions {
  org?: string;
  json?: boolean;
}

export const orgOption = (): Option =>
  new Option("--org <org>", "act in this org, by id or name (for the operator)").argParser(notBlank("--org"));

export const jsonOption = (): Option => new Option("--json", "print the server's answer as JSON");

/** An unset shell variable must not quietly select the default, which may be a wider credential than was meant. */
export const notBlank =
  (flag: string) =>
  (value: string): string => {
    if (value.trim() === "") throw new UsageError(`${flag} is empty`);
    return value;
  };

export const connectionHelp = `
Environment:
  PLATFORM_URL    the server (default: the one running on this machine)
  ADMIN_TOKEN     the operator's token (default: the one that the local server keeps)
  FLOTILLA_TOKEN  an org token, used when ADMIN_TOKEN is unset`;

/** Runs an admin command against the server that the environment names. */
export async function withAdmin(options: AdminOptions, run: (client: Client) => Promise<void>): Promise<void> {
  const connection = await findConnection(process.env);
  try {
    const orgId = options.org && (await findOrgId(createClient(connection), options.org));
    await run(createClient({ ...connection, orgId }));
  } catch (error) {
    if (!(error instanceof ApiError) || (error.status !== 401 && error.status !== 403)) throw error;
    throw new Error(`${connection.url} refused the token from ${connection.tokenSource}: ${error.message}`);
  }
}
