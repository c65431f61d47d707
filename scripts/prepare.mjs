// npm runs this before it packs, when it installs from git, and after `npm install` in a checkout.
import { existsSync, realpathSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const OUTPUTS = ["apps/canvas/out", "apps/cli/dist", "packages/sdk/dist"];

const root = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const { npm_command, npm_execpath = "", npm_config_global_prefix = "", _PACOTE_NO_PREPARE_ } = process.env;

// pnpm runs this too, within the install that setup starts.
if (basename(npm_execpath).startsWith("pnpm") && npm_command !== "pack") process.exit(0);

// Left alone, npm reports success and leaves a command that points nowhere.
const globalCopy = join(npm_config_global_prefix, "lib/node_modules/flotilla");
const inTemporaryClone = _PACOTE_NO_PREPARE_ !== undefined;
if (inTemporaryClone && existsSync(globalCopy) && realpathSync(globalCopy) === root) {
  console.error(
    "flotilla: npm would link to a clone that it then deletes. Run the command again with --install-links.",
  );
  process.exit(1);
}

// Turbo restores a cached build over what is there, which would leave another build's files in the package.
for (const output of OUTPUTS) rmSync(join(root, output), { recursive: true, force: true });
await import("./setup.mjs");
