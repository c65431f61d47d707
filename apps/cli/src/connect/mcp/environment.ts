import { createScrubber } from "@flotilla/protocol";
import type { Identity } from "../backend.ts";
import { WITHHELD, withSecrets } from "../exec/environment.ts";

const NAMES_A_CREDENTIAL = /(?:TOKEN|SECRET|PASSWORD|PASSWD|CREDENTIALS?|API_?KEY|(?:^|_)(?:KEY|PAT))(?:_|$)/i;

/** What an MCP server runs with: the workspace's secrets and no Flotilla token. `scrub` hides the credentials in it. */
export function serverEnvironment(
  identity: Identity,
  secrets: Record<string, string>,
): { env: NodeJS.ProcessEnv; scrub<T>(value: T): T } {
  const passed = Object.entries(withSecrets(identity, secrets)).filter(
    ([name, value = ""]) =>
      !WITHHELD.has(name) && name !== "MOLECULE_WORKSPACES" && !(identity.token && value.includes(identity.token)),
  );
  const hidden = passed.flatMap(([name, value = ""]) =>
    Object.hasOwn(secrets, name) || NAMES_A_CREDENTIAL.test(name) ? value : [],
  );
  const scrubber = createScrubber(hidden);
  return { env: Object.fromEntries(passed), scrub: (value) => scrubber.value(value) };
}
