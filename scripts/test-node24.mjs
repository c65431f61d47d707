// Runs the given tests, or else the server's, under the Node that `npm run test:node24` fetched.
import { spawnSync } from "node:child_process";

// If the install script of the package `node` was skipped, npx falls back on the Node that is on the PATH.
if (!process.versions.node.startsWith("24.")) {
  console.error(`These tests are meant for Node 24, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

console.log(`Testing on Node ${process.versions.node}`);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ["--project=api"];
const { status } = spawnSync(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...chosen], {
  stdio: "inherit",
});
process.exitCode = status ?? 1;
