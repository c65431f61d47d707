import type { Command } from "commander";
import { Failure } from "../../errors.ts";
import { confirm } from "../../input/stdin.ts";
import { examples } from "../../output/help.ts";
import { print, printable } from "../../output/print.ts";
import { counted } from "../../output/wording.ts";
import { openStorage, storageHelp } from "../backup/storage.ts";

export function addRekey(secret: Command): void {
  secret
    .command("rekey")
    .description("encrypt all orgs' secrets again under the first key, so that the others can be dropped")
    .option("--generate", "first put a new key in front of the generated one in the data directory")
    .option("--discard-unreadable", "delete the values that none of the keys opens, when a key is lost for good")
    .option("-y, --yes", "discard without asking, which is required where there is no terminal")
    .addHelpText(
      "after",
      examples('SECRETS_ENCRYPTION_KEY="$NEW,$OLD" flotilla secrets rekey', "flotilla secret rekey --generate"),
    )
    .addHelpText("after", storageHelp)
    .action(rekey);
}

async function rekey({ generate = false, discardUnreadable = false, yes = false }): Promise<void> {
  const { api, settings } = await openStorage();
  const question = "Delete, in all orgs, every secret that these keys do not open?";
  if (discardUnreadable && !yes) {
    // With a mistyped key that is every secret there is.
    if (!process.stdin.isTTY)
      throw new Error("--discard-unreadable deletes every secret that these keys do not open: add --yes");
    if (!(await confirm(question))) throw new Error("nothing was changed");
  }
  const result = await api.rekey(settings, { generate, discardUnreadable });
  const newKey = `A new key with id ${result.keyId} is first in ${api.keyFile(settings.dataDir)}. Keep a copy of that file.`;
  if (result.generated) print(newKey);
  if (result.awaitsRestart)
    return print("Restart the server so that it reads the key, then run `flotilla secrets rekey`.");

  const { count, keyId, unreadable, oldKeys, retiredTo } = result;
  print(`Encrypted ${counted(count, "value")} again under the key with id ${keyId}.`);
  if (!discardUnreadable && unreadable.length > 0) {
    throw new Failure(
      `none of the keys opens ${counted(unreadable.length, "value")}: set each again, or add --discard-unreadable`,
      unreadable,
    );
  }
  for (const label of unreadable) print(`Discarded ${printable(label)}`);
  if (retiredTo) {
    print(`The old keys are no longer needed, and have moved to ${retiredTo}. Earlier backups still need them.`);
    print("A running server accepts sessions that began under them until it restarts.");
  } else if (oldKeys > 0) {
    print(
      "Keep the first key of SECRETS_ENCRYPTION_KEY. The keys after it can be dropped, but earlier backups may need them.",
    );
    if (count === 0) print("Nothing was under another key. To move to a new key, put it first.");
  }
}
