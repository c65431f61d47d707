import { expect, test } from "vitest";
import { auditLines } from "./audit-words.ts";

const names = { agent: (id) => ({ s: "Scout" })[id], token: (key) => ({ abcd: "Ada" })[key] };
const entry = (action: string, fields = {}) => ({
  actor: "admin-token",
  action,
  path: "/",
  workspace_id: null,
  details: {},
  ...fields,
});

test("entries read as sentences, with names that only the log still knows", () => {
  const lines = auditLines(
    [
      entry("saveViewport"),
      entry("saveViewport"),
      entry("updateWorkspace", {
        actor: "org-token:abcd",
        workspace_id: "s",
        details: { fields: ["x", "y", "parent_id"] },
      }),
      entry("revokeOrgToken", { actor: "org-token:zzzz", path: "/org/tokens/t" }),
      entry("createOrgToken", { details: { token_id: "t", name: "CI", scope: "viewer" } }),
      entry("readSecretValues", { actor: "workspace:g", workspace_id: "g", details: { keys: ["A", "B"] } }),
      entry("createWorkspace", { workspace_id: "g", details: { name: "Gone" } }),
      entry("deleteOrgSecret", { path: "/settings/secrets/A%20%" }),
      entry("applyFleet", { details: { fleet: "Desk", created: 3, updated: 0, removed: 1 } }),
      entry("polishHull", { workspace_id: "s" }),
    ],
    names,
  );
  expect(lines.map(({ actor, deed, entries }) => `${entries.length} ${actor} ${deed}`)).toEqual([
    "2 The operator moved the canvas",
    "1 Ada changed the position and team of Scout",
    "1 Token zzzz… revoked the token CI",
    "1 The operator created the viewer token CI",
    "1 Gone read the secrets of Gone: A, B",
    "1 The operator created Gone",
    "1 The operator deleted the org secret A%20%",
    "1 The operator applied the fleet Desk: 3 created, 1 removed",
    "1 The operator used “polish hull” on Scout",
  ]);
});

test("schedules, webhooks and alerts are named, and never lend their name to a removed agent", () => {
  const ofGone = (path: string, details = {}) => ({ workspace_id: "g", path: `/workspaces/g${path}`, details });
  const lines = auditLines(
    [
      entry("deleteSchedule", ofGone("/schedules/1", { name: "Standup" })),
      entry("runSchedule", ofGone("/schedules/1/run")),
      entry("runSchedule", ofGone("/schedules/2/run")),
      entry("rotateInboundWebhook", ofGone("/webhooks/3/rotate", { webhook_id: "3", name: "Issues" })),
      entry("testOrgWebhook", { path: "/org/webhooks/4/test" }),
      entry("createOrgWebhook", { details: { webhook_id: "4", name: "On call" } }),
      entry("createWorkspace", ofGone("", { name: "Gone" })),
    ],
    names,
  );
  expect(lines.map(({ deed }) => deed)).toEqual([
    "removed the schedule Standup of Gone",
    "ran the schedule Standup of Gone",
    "ran a schedule of Gone",
    "rotated the secret of the webhook Issues of Gone",
    "sent a test to the alert On call",
    "created the alert On call",
    "created Gone",
  ]);
});

test("tool servers and plugins are named, with what changed", () => {
  const server = { server_id: "1", name: "tracker" };
  const lines = auditLines(
    [
      entry("updateToolServer", { details: { ...server, url_changed: false, enabled: false } }),
      entry("updateToolServer", { details: { ...server, url_changed: true, header_names: [] } }),
      entry("createToolServer", { workspace_id: "g", details: server }),
      entry("setToolPolicy", { workspace_id: "g" }),
      entry("installPlugin", { workspace_id: "s", details: { plugin: "review", version: "1.0.0" } }),
      entry("uninstallPlugin", { workspace_id: "s", details: { plugin: "review" } }),
    ],
    names,
  );
  expect(lines.map(({ deed }) => deed)).toEqual([
    "turned off the tool server tracker",
    "changed the URL and credential of the tool server tracker",
    "added the tool server tracker",
    "changed the tool rules of a removed agent",
    "installed the plugin review 1.0.0 on Scout",
    "uninstalled the plugin review from Scout",
  ]);
});
