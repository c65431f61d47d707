import { isDeepStrictEqual } from "node:util";
import type { FleetChange, WorkspaceStatus } from "@flotilla/protocol";
import type { Json } from "../../a2a/model.ts";
import type { StoredFile } from "../../files/files.ts";
import { invalidField } from "../../http/validate.ts";
import { stringifyExact } from "../../json/exact-json.ts";
import type { NewMemory } from "../../memory/write-memories.ts";
import type { NewSchedule, ScheduleChange } from "../../schedules/store.ts";
import type { Doomed } from "../../workspaces/remove-workspace.ts";
import type { Declared } from "../declared.ts";
import { type Hider, hasPlaceholder } from "../hide-credentials.ts";
import type { Standing } from "../load-standing.ts";
import type { Settings } from "../settings.ts";
import type { Wanted } from "../wanted.ts";

/** A node, with the workspace that it has or will have. */
export interface Target extends Wanted {
  id: string;
  /** Absent for a new one. */
  standing: Standing | undefined;
  /** What this fleet said of it last time. */
  prior: Declared | undefined;
  /** What it says now. Each part of the planning fills in its own. */
  declared: Declared;
  ancestors: string[];
  hide: Hider;
}

export interface PlannedWorkspace {
  id: string;
  name: string;
  parentId: string | null;
  ancestors: string[];
  x: number;
  y: number;
  settings: Settings;
  card?: Json;
}

export type FieldChange = NonNullable<FleetChange["fields"]>[number];

/** All that an apply would do, worked out and checked before anything is written. */
export class Plan {
  readonly changes: FleetChange[] = [];
  readonly unpruned: FleetChange[] = [];
  readonly warnings: string[] = [];

  readonly created: PlannedWorkspace[] = [];
  readonly updated: (PlannedWorkspace & { before: Standing; status: WorkspaceStatus })[] = [];
  /** Those that move only because one above them does. */
  readonly carried: { id: string; ancestors: string[] }[] = [];
  doomed: Doomed | undefined;
  readonly models: { workspaceId: string; model: string | null }[] = [];
  readonly configs: { workspaceId: string; data: string }[] = [];
  readonly files = { written: [] as StoredFile[], deleted: [] as { workspaceId: string; path: string }[] };
  readonly schedules = {
    added: [] as NewSchedule[],
    edited: [] as ScheduleChange[],
    deleted: [] as string[],
  };
  readonly memories = { added: [] as NewMemory[], deleted: [] as string[] };
  readonly members: { workspaceId: string; fleet: string | null; declared: string }[] = [];

  constructor(readonly prune: boolean) {}

  get writesNothing(): boolean {
    return this.changes.length === 0 && this.members.length === 0;
  }

  note(target: Target, change: Pick<FleetChange, "action" | "kind" | "name" | "fields">, list = this.changes): void {
    const workspace = change.kind === "workspace" ? undefined : target.node.name;
    list.push({ ...change, workspace, workspace_id: target.standing?.id });
  }

  /** Notes something that the file has dropped, and says whether it goes now. */
  drop(target: Target, kind: FleetChange["kind"], name: string): boolean {
    this.note(target, { action: "remove", kind, name }, this.prune ? this.changes : this.unpruned);
    return this.prune;
  }

  /** The value to store. A placeholder from an export stands for the credential that it hid, and never replaces one. */
  settle<T>(target: Target, field: string, wanted: T, current: T | undefined, hide: (value: T) => unknown): T {
    if (sameJson(wanted, current)) return current as T;
    if (!hasPlaceholder(wanted)) return wanted;
    const hidden = current === undefined ? undefined : hide(current);
    if (sameJson(wanted, hidden)) return current as T;
    if (!sameJson(hidden, current))
      throw invalidField(
        field,
        "would overwrite a credential with a [REDACTED:…] placeholder; fill that in, or take it out",
      );
    this.warnings.push(
      `${target.field(field)} of ${target.node.name} has a [REDACTED:…] placeholder where a credential was`,
    );
    return wanted;
  }
}

/** A fleet's numbers are doubles, so a stored one with more digits is compared as a double too. */
const plain = (value: unknown): unknown => (typeof value === "object" ? JSON.parse(stringifyExact(value)) : value);

export const sameJson = (a: unknown, b: unknown): boolean => a === b || isDeepStrictEqual(plain(a), plain(b));
