// Imports run one way. Run it from the repository's root.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { report } from "./report.mjs";

const GENERATED = new Set(["node_modules", "dist", "out", ".next", ".turbo", ".venv"]);
const SOURCE = /\.[cm]?[jt]sx?$/;
const IMPORT = /\b(?:from|import|require)\s*\(?\s*["']([^"'\s]+)["']/g;
const DATABASE = /^(?:@flotilla\/db|postgres|pg|drizzle-orm|graphile-worker)(?:\/|$)/;

function sourcesIn(dir) {
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return GENERATED.has(entry.name) ? [] : sourcesIn(join(dir, entry.name));
    return SOURCE.test(entry.name) ? [join(dir, entry.name)] : [];
  });
}

const apps = readdirSync("apps");

/** The rule that this import breaks, if any. */
function brokenRule(file, specifier) {
  const unit = file.split("/").slice(0, 2).join("/");
  if (specifier.startsWith(".")) {
    const target = join(dirname(file), specifier);
    const stays = `${target}/`.startsWith(`${unit}/`) || target === "package.json";
    return stays ? undefined : "another package is imported by its name, never by a path";
  }

  const ours = /^@flotilla\/([^/]+)/.exec(specifier)?.[1];
  if (ours && unit === "packages/protocol") return "protocol uses nothing of ours";
  if (DATABASE.test(specifier) && unit !== "apps/api" && unit !== "packages/db")
    return "only api talks to the database";
  if (!apps.includes(ours)) return undefined;
  if (unit.startsWith("packages/")) return "apps use packages, never the reverse";
  return unit === "apps/cli" && ours === "api" ? undefined : "apps meet over HTTP, except that cli starts api";
}

const files = ["apps", "packages"].flatMap(sourcesIn);
const problems = files.flatMap((file) =>
  [...readFileSync(file, "utf8").matchAll(IMPORT)].flatMap(([, specifier]) => {
    const rule = brokenRule(file, specifier);
    return rule ? [`${file} imports ${specifier}: ${rule}`] : [];
  }),
);
report(problems, `Imports run one way in ${files.length} files.`);
