import { workspaces } from "@flotilla/db";
import { type Bundle, isRecord } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import type { Json } from "../a2a/model.ts";
import { exactColumn } from "../cards/exact-column.ts";
import type { Ctx } from "../ctx.ts";
import { workspaceNotFound } from "../errors.ts";
import { exportedConfig, exportedFiles, unlessEmpty } from "../fleets/export-fleet.ts";
import { loadForExport } from "../fleets/load-for-export.ts";
import { groupBy, type Standing } from "../fleets/load-standing.ts";
import { anyOf } from "../workspaces/conditions.ts";
import { atOrBelow, idsOf } from "../workspaces/hierarchy.ts";

const IN_A_SKILL = /^skills\/([^/]{1,255})\/(.+)$/s;

/** A skill is a folder under `skills/`. What the card says under the same id describes it. */
function skillsOf(files: [string, string][], card: Json | undefined): Bundle["skills"] {
  const described = (Array.isArray(card?.skills) ? card.skills : []).filter(isRecord);
  return [...groupBy(files, ([path]) => path.replace(IN_A_SKILL, "$1"))].map(([id, inFolder]) => {
    const { name, description } = described.find((skill) => skill.id === id) ?? {};
    return {
      id,
      name: typeof name === "string" ? name : id,
      description: typeof description === "string" ? description : "",
      files: Object.fromEntries(inFolder.map(([path, content]) => [path.replace(IN_A_SKILL, "$2"), content])),
    };
  });
}

/** A workspace and all below it, without secrets. */
export const exportBundle = (ctx: Ctx, id: string): Promise<object> =>
  ctx.audited(async (tx) => {
    const all = await loadForExport(ctx, tx, { which: atOrBelow(sql`select ${id}::uuid`), withCards: true });
    const root = all.find((workspace) => workspace.id === id);
    if (!root) throw workspaceNotFound();
    const rows = await tx
      .select({ id: workspaces.id, card: exactColumn(workspaces.agentCard) })
      .from(workspaces)
      .where(anyOf(workspaces.id, idsOf(all)));
    const cards = new Map(rows.map((row) => [row.id, row.card]));
    const teams = groupBy(all, ({ parentId }) => parentId);

    function bundleOf(workspace: Standing): object {
      const { hide } = workspace;
      const { systemPrompt = "", others } = exportedFiles(workspace);
      const files = groupBy(others, ([path]) => IN_A_SKILL.test(path));
      const config = exportedConfig(workspace);
      const listed = config.get("tools");
      const tools = Array.isArray(listed) && listed.length > 0 && config.delete("tools") ? listed : [];
      const card = hide.value("", cards.get(workspace.id) ?? null) as Json | null;
      return {
        schema: "1.0",
        id: workspace.id,
        name: workspace.name,
        description: hide.text(workspace.role ?? ""),
        tier: workspace.tier,
        runtime: workspace.runtime,
        model: workspace.model ?? "",
        system_prompt: systemPrompt,
        skills: skillsOf(files.get(true) ?? [], card ?? undefined),
        tools,
        prompts: Object.fromEntries(files.get(false) ?? []),
        config: unlessEmpty(Object.fromEntries(config)),
        sub_workspaces: (teams.get(workspace.id) ?? []).map(bundleOf),
        agent_card: card,
        author: "",
        version: "",
      };
    }
    return bundleOf(root);
  });
