import type { Admin } from "./admin.ts";
import { folded } from "./id-of-named.ts";

/** What to tell whoever just named a workspace, if another has that name. It never fails: a token may be waiting to be shown. */
export async function namesakeWarning(admin: Admin, id: string): Promise<string | undefined> {
  const all = await admin.workspaces().catch(() => []);
  const named = all.find((workspace) => workspace.id === id);
  const other = named && all.find((each) => each !== named && folded(each.name) === folded(named.name));
  return other && `Workspace ${other.id} is named "${other.name}" too. Rename one of them, or refer to them by id.`;
}
