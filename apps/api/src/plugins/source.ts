import { isPluginName, isPluginVersion, PLUGIN_NAME_RULE } from "@flotilla/protocol";
import type { ServerConfig } from "../config.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";

export interface LocalSource {
  scheme: "local";
  text: string;
  name: string;
  version?: string;
}

export interface GithubSource {
  scheme: "github";
  text: string;
  owner: string;
  repo: string;
  ref: string;
}

export type Source = LocalSource | GithubSource;

export const schemesOf = ({ githubUrl }: ServerConfig): string[] => (githubUrl ? ["local", "github"] : ["local"]);

export function nameInPath(name: string): string {
  if (!isPluginName(name)) throw invalidField("path", `has a bad plugin name, which ${PLUGIN_NAME_RULE}`);
  return name;
}

/** A bare name is a local source. */
export function parseSource(given: string, config: ServerConfig): Source {
  const [, scheme = "local", rest = ""] = /^(?:([^:/]*):\/\/)?(.*)$/s.exec(given.trim()) ?? [];
  if (!schemesOf(config).includes(scheme))
    throw invalidField("source", `has an unknown scheme; this server has ${schemesOf(config).join(" and ")}`);
  return scheme === "local" ? parseLocal(rest) : parseGithub(rest);
}

function parseLocal(rest: string): LocalSource {
  const [, name = "", version] = /^([^@]*)(?:@(.*))?$/s.exec(rest) ?? [];
  if (!isPluginName(name)) throw invalidField("source", `has a bad plugin name, which ${PLUGIN_NAME_RULE}`);
  if (version !== undefined && !isPluginVersion(version)) throw invalidField("source", "has a bad version after its @");
  return { scheme: "local", text: `local://${rest}`, name, version };
}

/** Each part goes into a URL's path, so none may be a dot segment or need escaping. */
function parseGithub(rest: string): GithubSource {
  const [, owner, named, ref] = /^([a-z0-9][\w-]{0,99})\/([\w.-]{1,100})(?:#(.*))?$/is.exec(rest) ?? [];
  const repo = named?.replace(/\.git$/, "");
  if (!owner || !repo || /^\.+$/.test(repo)) throw invalidField("source", "must be github://<owner>/<repo>#<ref>");
  if (!ref)
    throw new AppError("unpinned_source", "a github source needs a tag or a commit, as in github://owner/repo#v1.0.0");
  if (ref.length > 255 || ref.includes("..") || !ref.split("/").every((part) => /^[\w@][\w.+@-]*$/.test(part)))
    throw invalidField("source", "has a ref that is no tag, branch or commit");
  return { scheme: "github", text: `github://${owner}/${repo}#${ref}`, owner, repo, ref };
}
