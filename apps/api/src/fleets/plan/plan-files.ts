import { CONFIG_FILE, CONFIG_ROOT, SYSTEM_PROMPT_FILE } from "../../files/file-path.ts";
import { checkConfigFile, checkTree } from "../../files/files.ts";
import type { Plan, Target } from "./plan.ts";
import { takesTemplate } from "./plan-workspace.ts";

export function planFiles(plan: Plan, target: Target): void {
  const { id: workspaceId, standing, hide } = target;
  const current = standing?.files ?? new Map<string, string>();
  const ofTemplate = new Map(target.template?.files);
  const next = new Map(takesTemplate(target) ? ofTemplate : []);
  const deleted = new Set<string>();
  const owned = [...target.files.keys()];

  for (const path of target.prior?.files ?? []) {
    if (target.files.has(path) || !current.has(path)) continue;
    const original = ofTemplate.get(path);
    if (original !== undefined) {
      next.set(path, original);
    } else if (path === SYSTEM_PROMPT_FILE) {
      // To the node it is a field like any other, so it waits for no prune.
      plan.note(target, { action: "remove", kind: "file", name: path });
      deleted.add(path);
    } else if (plan.drop(target, "file", path)) deleted.add(path);
    else owned.push(path);
  }
  for (const [path, content] of target.files) {
    const field = path === SYSTEM_PROMPT_FILE && target.node.system_prompt ? "system_prompt" : `files.${path}`;
    next.set(
      path,
      plan.settle(target, field, content, current.get(path), (held) => hide.file(path, held)),
    );
  }
  target.declared.files = owned.sort();

  for (const path of deleted) plan.files.deleted.push({ workspaceId, path });
  const written = [...next].filter(([path, content]) => current.get(path) !== content);
  for (const [path, content] of written) {
    plan.files.written.push({ workspaceId, path, content });
    const before = current.get(path);
    const fields =
      before === undefined
        ? undefined
        : [{ field: "content", from: hide.file(path, before), to: hide.file(path, content) }];
    plan.note(target, { action: fields ? "update" : "create", kind: "file", name: path, fields });
  }
  if (written.length === 0) return;

  checkConfigFile(next.get(CONFIG_FILE));
  const kept = (standing?.tree ?? []).filter(
    ({ root, path }) => root !== CONFIG_ROOT || !(next.has(path) || deleted.has(path)),
  );
  const sized = [...next].map(([path, content]) => ({ root: CONFIG_ROOT, path, size: Buffer.byteLength(content) }));
  checkTree([...kept, ...sized], CONFIG_ROOT, "files");
}
