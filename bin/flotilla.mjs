#!/usr/bin/env node
import { existsSync } from "node:fs";

const bundle = new URL("../apps/cli/dist/cli.mjs", import.meta.url);

if (existsSync(bundle)) {
  await import(bundle.href);
} else {
  console.error("flotilla: not built yet: run `npm run setup` in the repository");
  process.exitCode = 1;
}
