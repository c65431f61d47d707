// Installs and builds with nothing but Node and npm. A step's output is shown only if it fails.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

// npm hands its flags to scripts as variables. These say how the caller installs or packs, and would misdirect pnpm.
const CALLERS_FLAG =
  /^npm_config_(?:global|location|(?:global_|local_)?prefix|force|dry_run|json|omit|include|only|production|user_agent|package|call)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !CALLERS_FLAG.test(name)));

function pnpm(label, args) {
  const startedAt = performance.now();
  process.stderr.write(`${label}... `);
  const { status, stdout, stderr, error } = spawnSync("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd: root,
    env,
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

// With no lockfile of its own, a later `npm install` would start from pnpm's links, take each for a project, and set
// out to install the development dependencies of them all. Git ignores this file.
const npmLockfile = new URL("package-lock.json", root);
if (!existsSync(npmLockfile)) writeFileSync(npmLockfile, '{ "lockfileVersion": 3, "packages": { "": {} } }\n');

// The build needs the development dependencies, whatever NODE_ENV says, and nobody is there to answer a prompt.
pnpm("Installing", ["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"]);
pnpm("Building", ["run", "build"]);
