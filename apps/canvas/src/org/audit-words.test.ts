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
    "1 The operator used “polish hull” on Scout",
  ]);
});
