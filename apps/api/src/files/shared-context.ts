import { cleanText, limits } from "@flotilla/protocol";
import { isNode, parseDocument } from "yaml";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";
import { CONFIG_FILE, CONFIG_ROOT, namesOf } from "./file-path.ts";
import { selectFiles } from "./files.ts";
import { whereYamlFails } from "./yaml-fault.ts";

const broken = (problem: string): AppError => new AppError("conflict", `${CONFIG_FILE} ${problem}; fix it first`);

function namedIn(configYaml: string): unknown {
  // The check for repeated keys takes quadratic time.
  const document = parseDocument(configYaml, { uniqueKeys: false, logLevel: "error" });
  const [fault] = document.errors;
  if (fault) throw broken(`is not valid YAML ${whereYamlFails(fault)}`);
  try {
    // Only this key is expanded, so aliases elsewhere in the file cost nothing.
    const node = document.get("shared_context", true);
    return isNode(node) ? node.toJS(document) : undefined;
  } catch {
    throw broken("has an alias that is unknown or repeats too often");
  }
}

function sharedPaths(configYaml: string): string[] {
  const paths = [namedIn(configYaml)]
    .flat()
    .flatMap((path) => (typeof path === "string" && !path.startsWith("/") ? [namesOf(cleanText(path)).join("/")] : []));
  return [...new Set(paths)].slice(0, limits.filesPerWorkspace);
}

/** The files that `config.yaml` lists under `shared_context`, in its order. Those that do not exist are left out. */
export const sharedContext = (ctx: Ctx, id: string): Promise<{ path: string; content: string }[]> =>
  ctx.inOrg(async (tx) => {
    await findWorkspace(tx, ctx.orgId, id);
    const folder = { id, root: CONFIG_ROOT };
    const [config] = await selectFiles(tx, folder, [CONFIG_FILE]);
    const paths = sharedPaths(config?.content ?? "");
    const found = new Map((await selectFiles(tx, folder, paths)).map((file) => [file.path, file.content]));
    return paths.flatMap((path) => (found.has(path) ? [{ path, content: found.get(path) as string }] : []));
  });
