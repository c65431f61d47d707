// A URL in the lockfile would tie every install to the registry of whoever last changed it.
import { readFileSync } from "node:fs";
import { report } from "./report.mjs";

const problems = readFileSync("pnpm-lock.yaml", "utf8")
  .split("\n")
  // A deprecation notice is prose, and may link to a web page.
  .flatMap((line, index) => (/:\/\/|tarball:/.test(line) && !/^\s*deprecated:/.test(line) ? [index + 1] : []))
  .map((line) => `pnpm-lock.yaml:${line} names a URL: depend on a version from the registry instead`);
report(problems, "The lockfile names no URL.");
