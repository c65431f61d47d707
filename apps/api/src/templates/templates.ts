import { type Tx, templates } from "@flotilla/db";
import { type ImportTemplate, limits, type WorkspaceTemplate } from "@flotilla/protocol";
import { and, eq, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { CONFIG_FILE, CONFIG_ROOT, cleanPath } from "../files/file-path.ts";
import { checkConfigFile, checkTree } from "../files/files.ts";
import { invalidField } from "../http/validate.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { anyText } from "../workspaces/conditions.ts";
import { DEFAULT_RUNTIME, DEFAULT_TIER } from "../workspaces/new-workspaces.ts";
import { templateSettings } from "./template-settings.ts";

export type Template = typeof templates.$inferSelect;

/** Those of the org's templates that have these ids. */
export async function loadTemplates(tx: Tx, ids: string[]): Promise<Map<string, Template>> {
  const rows = ids.length === 0 ? [] : await tx.select().from(templates).where(anyText(templates.id, ids));
  return new Map(rows.map((row) => [row.id, row]));
}

export async function listTemplates(ctx: Ctx): Promise<WorkspaceTemplate[]> {
  const rows = await ctx.inOrg((tx) =>
    tx
      .select({ id: templates.id, name: templates.name, settings: templates.settings })
      .from(templates)
      .where(eq(templates.orgId, ctx.orgId))
      .orderBy(sql`${templates.id} collate "C"`),
  );
  return rows.map(({ id, name, settings }) => {
    const { description = "", tier = DEFAULT_TIER, runtime = DEFAULT_RUNTIME, model = "", skills } = settings;
    return { id, name, description, tier, runtime, model, skills, skill_count: skills.length };
  });
}

/** `Code Reviewer` becomes `code-reviewer`. */
function idFor(name: string): string {
  const words = name
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/gu);
  if (!words) throw invalidField("name", "must hold a letter or a digit");
  const id = words.join("-");
  return [...id].slice(0, 255).join("");
}

export function importTemplate(ctx: Ctx, input: ImportTemplate): Promise<{ id: string; name: string }> {
  const { orgId } = ctx;
  const { name } = input;
  const id = idFor(name);
  const files = new Map(Object.entries(input.files).map(([path, content]) => [cleanPath(path, "files"), content]));
  checkTree(
    [...files].map(([path, content]) => ({ root: CONFIG_ROOT, path, size: Buffer.byteLength(content) })),
    CONFIG_ROOT,
    "files",
  );
  checkConfigFile(files.get(CONFIG_FILE));
  const settings = templateSettings(files);
  ctx.audit.note({ template: id });

  const store = async (tx: Tx) => {
    await lockOrg(tx, orgId);
    const stored = await tx
      .insert(templates)
      .values({ orgId, id, name, settings, files: [...files] })
      .onConflictDoNothing()
      .returning({ id: templates.id });
    if (stored.length === 0)
      throw new AppError("conflict", `the template ${id} exists already; delete it first, or use another name`);
    if ((await tx.$count(templates, eq(templates.orgId, orgId))) > limits.templatesPerOrg)
      throw new AppError("limit_reached", `an org can have ${limits.templatesPerOrg} templates; delete some first`);
    return { id, name };
  };
  return ctx.app.shares.orgLock.run(orgId, () => ctx.audited(store));
}

/** Workspaces that were made from it keep their copies of its files. */
export const deleteTemplate = (ctx: Ctx, id: string): Promise<void> =>
  ctx.audited(async (tx) => {
    const deleted = await tx
      .delete(templates)
      .where(and(eq(templates.orgId, ctx.orgId), eq(templates.id, id)))
      .returning({ id: templates.id });
    if (deleted.length === 0) throw new AppError("not_found", "template not found");
  });
