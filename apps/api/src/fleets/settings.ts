import type { DeliveryMode, WorkspaceAccess } from "@flotilla/protocol";
import { DEFAULT_RUNTIME } from "../workspaces/new-workspaces.ts";
import type { Standing } from "./load-standing.ts";

/** The plain values of a workspace that a node can give, under the node's names for them. */
export interface Settings {
  role: string | null;
  tier: number;
  runtime: string;
  model: string | null;
  template: string | null;
  url: string;
  delivery_mode: DeliveryMode;
  workspace_dir: string | null;
  workspace_access: WorkspaceAccess;
  max_concurrent_tasks: number;
  budget_limit: number | null;
  public_card: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  role: null,
  tier: 2,
  runtime: DEFAULT_RUNTIME,
  model: null,
  template: null,
  url: "",
  delivery_mode: "poll",
  workspace_dir: null,
  workspace_access: "none",
  max_concurrent_tasks: 1,
  budget_limit: null,
  public_card: false,
};

export const SETTING_NAMES = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[];

/** A node's fields that are kept in the workspace's config. */
export const CONFIG_FIELDS = [
  "plugins",
  "initial_prompt",
  "idle_prompt",
  "idle_interval_seconds",
  "category_routing",
] as const;

export const settingsOf = (workspace: Standing): Settings => ({
  role: workspace.role,
  tier: workspace.tier,
  runtime: workspace.runtime,
  model: workspace.model,
  template: workspace.template,
  url: workspace.url,
  delivery_mode: workspace.deliveryMode,
  workspace_dir: workspace.workspaceDir,
  workspace_access: workspace.workspaceAccess,
  max_concurrent_tasks: workspace.maxConcurrentTasks,
  budget_limit: workspace.budgetLimit,
  public_card: workspace.publicCard,
});
