import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readFleet } from "@flotilla/fleet";
import { flattenFleet } from "@flotilla/fleet/resolve";
import type { Fleet, OrgTemplate } from "@flotilla/protocol";
import type { ServerConfig } from "../config.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";

/** They are a part of the release, so each server reads them once, when first asked. */
const read = new WeakMap<ServerConfig, Map<string, Fleet>>();

function starterFleets(config: ServerConfig): Map<string, Fleet> {
  const { templatesDir: root } = config;
  if (!root) return new Map();
  const fleets =
    read.get(config) ??
    new Map(
      readdirSync(root)
        .filter((dir) => existsSync(join(root, dir, "org.yaml")))
        .sort()
        .map((dir) => [dir, readFleet(join(root, dir)).fleet]),
    );
  read.set(config, fleets);
  return fleets;
}

export const listStarterFleets = (config: ServerConfig): OrgTemplate[] =>
  [...starterFleets(config)].map(([dir, fleet]) => ({
    dir,
    name: fleet.name,
    description: fleet.description ?? "",
    workspaces: flattenFleet(fleet).length,
    required_env: fleet.required_env ?? [],
    recommended_env: fleet.recommended_env ?? [],
  }));

/** `dir` is a key to look up, and never becomes a path. */
export function starterFleet(config: ServerConfig, dir: string): Fleet {
  if (/[/\\]|\.\./.test(dir)) throw invalidField("dir", "must be a `dir` from GET /org/templates, not a path");
  const fleet = starterFleets(config).get(dir);
  if (!fleet) throw new AppError("not_found", "org template not found; GET /org/templates lists them");
  return fleet;
}
