import { readFile } from "node:fs/promises";
import { formatBytes, limits } from "@flotilla/protocol";
import { Validator } from "@seriousme/openapi-schema-validator";
import { expect } from "vitest";
import { z } from "zod";
import { message, test } from "../../test/fixtures.ts";
import { routeTable } from "../route-table.ts";

const routes = routeTable.flatMap((group) => group.routes);

test("/openapi.json is a valid OpenAPI document with every route in it", async ({ app }) => {
  const { body: api } = await app.anonymous.get("/openapi.json");
  const validator = new Validator();
  expect(await validator.validate(structuredClone(api))).toEqual({ valid: true });
  expect(() => validator.resolveRefs()).not.toThrow();

  const documented = Object.entries(api.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ":$1")}`),
  );
  expect(documented.sort()).toEqual(routes.map(({ method, path }) => `${method} ${path}`).sort());
  expect(new Set(routes.map((route) => route.id)).size).toBe(routes.length);

  const create = api.paths["/workspaces"].post.requestBody.content["application/json"].schema;
  expect(api.paths["/orgs"].post.requestBody.content["application/json"].schema.required).toEqual(["name"]);
  expect(create.properties.name.maxLength).toBe(255);
});

test("what the routes answer fits their documented schemas", async ({ app, org }) => {
  const agent = await org.newAgent({ secrets: { KEY: "value" } });
  await org.newAgent({ parent_id: agent.id });
  await agent.register();
  await org.post(`${agent.path}/a2a`, message("hello"));
  const { body: api } = await app.anonymous.get("/openapi.json");
  const operator = app.operator.with({ "X-Molecule-Org-Id": org.id, "X-Workspace-ID": agent.id });

  const checked = [];
  for (const [path, { get }] of Object.entries(api.paths)) {
    const schema = get?.responses[200]?.content["application/json"]?.schema;
    if (!schema || /\{(?!id\})/.test(path)) continue;
    const required = get.parameters.filter((each) => each.in === "query" && each.required);
    const query = new URLSearchParams(required.map(({ name }) => [name, "any"]));
    const answer = await (get.description.includes("The workspace itself.") ? agent : operator).get(
      `${path.replace("{id}", agent.id)}?${query}`,
    );
    expect(answer.status, path).toBe(200);
    const whole = JSON.stringify({ ...schema, $defs: api.components.schemas }).replaceAll(
      "#/components/schemas/",
      "#/$defs/",
    );
    expect(z.fromJSONSchema(JSON.parse(whole)).safeParse(answer.body).error, path).toBeUndefined();
    checked.push(path);
  }
  expect(checked).toContain("/workspaces/{id}/activity");
});

test("/docs shows every route, and loads nothing from anywhere", async ({ app }) => {
  const { text, headers } = await app.anonymous.get("/docs");
  for (const { id } of routes) expect(text).toContain(`<details id="${id}">`);
  expect(text).not.toMatch(/<script|\ssrc=|href="(?:https?:)?\/\/|@import/);
  expect(headers.get("content-security-policy")).toContain("default-src 'none'");
});

test("the manual lists every limit with its value", async () => {
  const page = await readFile(new URL("../../../../docs/limits.md", import.meta.url), "utf8");
  for (const [name, value] of Object.entries(limits)) {
    const row = page.split("\n").find((line) => line.includes(`\`${name}\``));
    expect(row, name).toContain(`| ${name.endsWith("Bytes") ? formatBytes(value) : value.toLocaleString("en-US")} `);
  }
});
