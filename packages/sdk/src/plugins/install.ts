import { join, resolve } from "node:path";
import { unescape as decodePath } from "node:querystring";
import { MANIFEST, readPluginFolder, sha256, skippedWarning, unpackPlugin } from "@flotilla/plugins";
import {
  isPluginName,
  limits,
  PLUGIN_NAME_RULE,
  runtimeKey,
  supportsRuntime,
  type Workspace,
} from "@flotilla/protocol";
import { ApiError, FlotillaError, messageOf, PluginError } from "../errors.ts";
import type { HttpClient } from "../http/client.ts";
import { CLAUDE_CODE, checkRoom, place } from "./claude-code.ts";
import { type Fetched, verify } from "./contents.ts";
import type { InstalledPlugin, InstallPluginOptions, UninstallPluginOptions } from "./options.ts";
import { runSetup } from "./setup.ts";
import { Store, type Version } from "./store.ts";

const FOR_CLAUDE_CODE = "Claude Code has its rules and skills only with the runtime claude-code";

/** Files that do not shrink make an archive a little larger than they are. */
const MAX_ARCHIVE_BYTES = limits.pluginBytes + limits.pluginEntries * 4096;
const DOWNLOAD_SECS = 300;
const LONGEST_TIMER_SECS = 2_000_000;

/** The workspace that a plugin is for, and a client that may act on it. */
export interface Owner {
  http: HttpClient;
  workspaceId: string;
}

export function installPlugin(owner: Owner, name: string, options: InstallPluginOptions): Promise<InstalledPlugin> {
  return explained(name, async () => {
    checkName(name);
    const source = options.source ?? `local://${name}`;
    const { bytes, headers } = await owner.http.exchange("GET", `${routeOf(owner)}/${name}/download`, {
      query: { source },
      timeoutSecs: DOWNLOAD_SECS,
      maxBytes: MAX_ARCHIVE_BYTES,
    });
    const { files, skipped } = await unpackPlugin(bytes);
    for (const path of headers.get("x-plugin-skipped")?.match(/[^,\s]+/g) ?? []) {
      skipped.push({ path: decodePath(path), reason: "a link" });
    }
    const served = { sha256: headers.get("x-plugin-sha256") ?? undefined };
    const version = headers.get("x-plugin-version");
    // A newer version may be published before this one is recorded.
    const exact = version && source === `local://${name}` ? `${source}@${version}` : source;
    return install({ files, skipped, served }, { ...options, source: exact, name, owner });
  });
}

/** For a plugin that is being written. No server hears of it. */
export function installPluginFolder(folder: string, options: InstallPluginOptions): Promise<InstalledPlugin> {
  return explained(folder, async () =>
    install(await readPluginFolder(folder), { ...options, source: resolve(folder) }),
  );
}

/** False if it was not installed in that project. */
export function uninstallPlugin(
  owner: Owner | undefined,
  name: string,
  { dir = ".", onWarning = process.emitWarning }: UninstallPluginOptions,
): Promise<boolean> {
  return explained(name, async () => {
    checkName(name);
    const store = new Store(resolve(dir));
    return store.change(async () => {
      const version = await store.current(name);
      if (version) {
        await checkReplaceable(store, version);
        await store.remove(name);
      } else if (owner) {
        // One that is recorded may be in another folder. One that is not may be a failed install, whose ref is pinned.
        const recorded = await owner.http.request<{ name: string }[]>("GET", routeOf(owner));
        if (recorded.some((plugin) => plugin.name === name)) return false;
      }
      await owner?.http.request("DELETE", `${routeOf(owner)}/${name}`, { idempotent: true }).catch((error: unknown) => {
        if (!(error instanceof ApiError && error.status === 404)) onWarning(notRecorded(error));
      });
      return version !== undefined;
    });
  });
}

async function install(
  fetched: Fetched,
  options: InstallPluginOptions & { source: string; name?: string; owner?: Owner },
): Promise<InstalledPlugin> {
  const { source, owner, timeoutSecs = 300, onWarning = process.emitWarning } = options;
  if (!(timeoutSecs > 0)) throw new PluginError("the time limit must be above 0");
  const warnings: string[] = [];
  const warn = (text: string): void => {
    warnings.push(text);
    onWarning(text);
  };
  for (const entry of fetched.skipped) warn(skippedWarning(entry));
  const { runtimes, ...contents } = verify(fetched, options.sha256);
  const { name, skills } = contents;
  if (name !== (options.name ?? name))
    throw new PluginError(`the source holds the plugin ${name}, not ${options.name}`);
  const file = (path: string) => fetched.files.find((each) => each.path === path);
  const store = new Store(resolve(options.dir ?? "."));
  const path = join(store.root, name);

  return store.change(async () => {
    const earlier = await store.current(name);
    const runtime = runtimeKey(options.runtime || earlier?.record.runtime || (await runtimeOf(owner)));
    if (!supportsRuntime(runtimes, runtime)) {
      const listed = runtimes.join(", ");
      throw new PluginError(`${name} is for ${listed}, not for ${runtime}: name the runtime, if it is one of those`);
    }
    if (earlier) await checkReplaceable(store, earlier);
    if (runtime === CLAUDE_CODE) await checkRoom(store.dir, name, skills);

    const version = await store.stage(fetched.files, { ...contents, source, runtime, adapter: null });
    if (file("setup.sh") && options.runSetup === false) warn("setup.sh was not run");
    else if (file("setup.sh")) {
      await runSetup(version, {
        dir: store.dir,
        timeoutSecs: Math.min(timeoutSecs, LONGEST_TIMER_SECS),
        holdsToken: (value) => owner?.http.holdsToken(value) ?? false,
      });
    }
    if (runtime === CLAUDE_CODE) {
      await checkRoom(store.dir, name, skills);
      await place(store.dir, name, version);
    }
    await store.commit(version);

    const adapter = file(`adapters/${runtime}.py`) ?? file(`adapters/${runtime.replaceAll("_", "-")}.py`);
    if (adapter) warn(`${adapter.path} was not run, since only the Python SDK can run it. The files are in ${path}`);
    else if (runtime !== CLAUDE_CODE)
      warn(`there is no adapter for ${runtime}, so the files were only put in ${path}. ${FOR_CLAUDE_CODE}`);
    const body = { source, sha256: sha256(file(MANIFEST)?.content ?? "") };
    // The change on this machine stands, whatever the server says.
    await owner?.http
      .request("POST", routeOf(owner), { body, idempotent: true })
      .catch((error: unknown) => warn(notRecorded(error)));
    return { name, version: contents.version, sha256: contents.sha256, runtime, path, skills, warnings };
  });
}

async function checkReplaceable(store: Store, { record }: Version): Promise<void> {
  if (record.adapter) {
    throw new PluginError(`${record.name} was installed by its ${record.adapter}, which only the Python SDK can undo`);
  }
  if (record.runtime === CLAUDE_CODE) await checkRoom(store.dir, record.name, []);
}

function checkName(name: string): void {
  if (!isPluginName(name)) throw new PluginError(`a plugin's name ${PLUGIN_NAME_RULE}`);
}

const routeOf = ({ workspaceId }: Owner): string => `/workspaces/${workspaceId}/plugins`;

const notRecorded = (error: unknown): string => `the server did not record it: ${messageOf(error)}`;

const runtimeOf = async (owner: Owner | undefined): Promise<string> =>
  owner ? (await owner.http.request<Workspace>("GET", `/workspaces/${owner.workspaceId}`)).runtime : "external";

/** Faults of the archive and of the disk become errors of this SDK. */
const explained = <T>(subject: string, work: () => Promise<T>): Promise<T> =>
  work().catch((error: unknown) => {
    throw error instanceof FlotillaError ? error : new PluginError(`${subject}: ${messageOf(error)}`, { cause: error });
  });
