import { AppError } from "../errors.ts";
import type { Keyring } from "../secrets/keyring.ts";

/** The secret part of a webhook. That includes its URL: whoever knows a Slack or Discord one can post there. */
export interface Target {
  url: string;
  secret: string;
  /** The one before the last rotation. */
  oldSecret?: string;
}

interface Owner {
  orgId: string;
  id: string;
}

export const UNREADABLE = "its URL and secret cannot be decrypted with the keys in SECRETS_ENCRYPTION_KEY";

const placeOf = ({ orgId, id }: Owner): string[] => [orgId, "org-webhook", id];

export const sealTarget = (keyring: Keyring, owner: Owner, target: Target): Promise<string> =>
  keyring.seal(JSON.stringify(target), placeOf(owner));

export async function maybeTarget(keyring: Keyring, webhook: Owner & { sealed: string }): Promise<Target | undefined> {
  const opened = await keyring.open(webhook.sealed, placeOf(webhook));
  return opened === null ? undefined : JSON.parse(opened);
}

export async function openTarget(keyring: Keyring, webhook: Owner & { sealed: string }): Promise<Target> {
  const target = await maybeTarget(keyring, webhook);
  if (!target) throw new AppError("secret_unreadable", `the webhook cannot be changed: ${UNREADABLE}`);
  return target;
}
