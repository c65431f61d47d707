import { expect } from "vitest";

/** Applies a fleet named Team with these nodes. `options` takes both the request's flags and the fleet's other keys. */
export function tryApply(org, workspaces, { dry_run, prune, force, ...rest } = {}) {
  return org.post("/org/apply", { fleet: { name: "Team", workspaces, ...rest }, dry_run, prune, force });
}

/** The same, which must succeed. `ids` has each node's workspace by name, and `said` each change in words. */
export async function apply(org, workspaces, options = {}) {
  const { status, text, body } = await tryApply(org, workspaces, options);
  expect(status, text).toBe(200);
  const inWords = (changes) => changes.map(({ action, kind, name }) => `${action} ${kind} ${name}`);
  const ids = Object.fromEntries(body.workspaces.map(({ name, id }) => [name, id]));
  return { ...body, ids, said: inWords(body.changes), left: inWords(body.unpruned) };
}

export const read = async (org, id: string, part = "") => (await org.get(`/workspaces/${id}${part}`)).body;

const pick = (object, keys: string) => Object.fromEntries(keys.split(" ").map((key) => [key, object[key]]));

/** All that the public routes show of an org's team, as a tree with no ids or times. */
export async function publicTree(org) {
  const all = (await org.get("/workspaces")).body;
  const describe = async (workspace) => {
    const parts = ["/config", "/model", "/files", "/schedules"];
    const [config, model, listed, schedules] = await Promise.all(parts.map((part) => read(org, workspace.id, part)));
    const files = listed
      .filter(({ dir }) => !dir)
      .map(({ path }) => read(org, workspace.id, `/files/${encodeURI(path)}`));
    return {
      ...pick(
        workspace,
        "name role tier runtime url delivery_mode max_concurrent_tasks workspace_dir budget_limit public_card x y",
      ),
      config: config.data,
      model: model.model,
      files: await Promise.all(files),
      schedules: schedules.map((each) =>
        pick(each, "name cron_expr interval_secs run_at timezone prompt enabled max_chain"),
      ),
      children: await under(workspace.id),
    };
  };
  const under = (parentId) => Promise.all(all.filter(({ parent_id }) => parent_id === parentId).map(describe));
  return under(null);
}
