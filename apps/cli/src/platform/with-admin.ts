import { Admin } from "@flotilla/sdk";
import { Option } from "commander";
import { UsageError } from "../errors.ts";
import { type Connection, findConnection } from "./connection.ts";
import { explainRefusal } from "./explain-refusal.ts";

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
  PLATFORM_URL    the server (default: the saved login, else the one running on this machine)
  ADMIN_TOKEN     the operator's token (default: the saved one, else the one that the local server keeps)
  FLOTILLA_TOKEN  an org token, used when ADMIN_TOKEN is unset`;

/** Enough to ride out a dropped connection, and little enough that a server that is down is reported at once. */
export const RETRY_SECS = 0.5;

export interface AdminConnection extends Connection {
  /** The org that `--org` chose. */
  orgId?: string;
}

/** Runs an admin command against the server that the environment or the saved login names. */
export async function withAdmin<T>(
  { org }: AdminOptions,
  run: (admin: Admin, connection: AdminConnection) => Promise<T>,
): Promise<T> {
  const connection: AdminConnection = await findConnection(process.env);
  const open = (): Admin => new Admin({ ...connection, retrySecs: RETRY_SECS });
  try {
    if (org) connection.orgId = await open().resolveOrg(org);
    return await run(open(), connection);
  } catch (error) {
    throw await explainRefusal(error, connection);
  }
}
