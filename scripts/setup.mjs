// Installs and builds with nothing but Node and npm. A step's output is shown only if it fails.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

function pnpm(label, args) {
  const startedAt = performance.now();
  process.stderr.write(`${label}... `);
  const { status, stdout, stderr, error } = spawnSync("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status !== 0) {
    process.stderr.write(`failed\n\n${error?.message ?? stdout + stderr}\n`);
    process.exit(1);
  }
  process.stderr.write(`done in ${((performance.now() - startedAt) / 1000).toFixed(1)} s\n`);
}

if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(`Flotilla needs Node 20 or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

// The build needs the development dependencies, whatever NODE_ENV says, and nobody is there to answer a prompt.
pnpm("Installing", ["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"]);
pnpm("Building", ["run", "build"]);
