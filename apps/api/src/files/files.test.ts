import { once } from "node:events";
import { request } from "node:http";
import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";

const listed = async (agent, query = "") =>
  (await agent.get(`${agent.path}/files?${query}`)).body.map(({ path }) => path);

/** Sends the path as it is written, where `fetch` would resolve its dots first. */
async function sendRaw(client, method: string, path: string) {
  const sent = request(client.base, { method, path, headers: client.allHeaders });
  const [response] = await once(sent.end(method === "PUT" ? '{"content":"x"}' : undefined), "response");
  return response.resume().statusCode;
}

test("an admin merges config one level deep, and numbers keep their digits", async ({ org }) => {
  const agent = await org.newAgent();
  const path = `${agent.path}/config`;
  expect((await agent.get(path)).body).toEqual({ data: {} });
  expect((await org.patch(path, '{"channel":9007199254740993,"model":{"a":1}}')).body).toEqual({ status: "updated" });
  await org.patch(path, { model: { b: 2 }, note: null });
  expect((await agent.patch(path, { model: "mine" })).status).toBe(403);
  for (const body of ["[]", "12345678901234567890", "null"]) expect((await org.patch(path, body)).status).toBe(400);
  expect((await agent.get(path)).text).toBe('{"data":{"channel":9007199254740993,"model":{"b":2},"note":null}}');

  const sized = async (key: string, kib: number) => (await org.patch(path, { [key]: "x".repeat(kib * 1024) })).status;
  expect([await sized("a", 256), await sized("a", 200), await sized("b", 200)]).toEqual([413, 200, 413]);
});

test("files are written, read, listed and deleted, each root apart", async ({ org }) => {
  const agent = await org.newAgent();
  const files = `${agent.path}/files`;
  const content = "\uFEFFé\r\n";
  expect((await agent.put(`${files}/skills/a/SKILL.md`, { content })).body).toEqual({
    status: "saved",
    path: "skills/a/SKILL.md",
  });
  await agent.put(`${files}/skills.md`, { content: "" });
  await agent.put(`${files}/notes?root=/home`, { content: "x" });
  expect((await agent.get(`${files}/skills/a/SKILL.md`)).body).toEqual({ path: "skills/a/SKILL.md", content, size: 7 });
  expect((await agent.get(`${files}?root=&path=./`)).body).toEqual([
    { path: "skills", size: 0, dir: true },
    { path: "skills.md", size: 0, dir: false },
    { path: "skills/a", size: 0, dir: true },
    { path: "skills/a/SKILL.md", size: 7, dir: false },
  ]);
  expect(await listed(agent, "depth=1")).toEqual(["skills", "skills.md"]);
  expect(await listed(agent, "path=skills/&depth=1")).toEqual(["skills/a"]);
  expect(await listed(agent, "root=/home")).toEqual(["notes"]);
  expect((await agent.get(`${files}/notes`)).status).toBe(404);
  for (const clash of ["skills", "skills.md/x"])
    expect((await agent.put(`${files}/${clash}`, { content })).status).toBe(400);

  expect((await agent.delete(`${files}/skills`)).body).toEqual({ status: "deleted", path: "skills" });
  expect(await listed(agent)).toEqual(["skills.md"]);
});

test("any name that can be written can be read", async ({ org }) => {
  const agent = await org.newAgent();
  const names = ["my notes/計画 1.md", "100%.md", "%2e%2e", "a?b#c", "..hidden", "a..b", "a\u2028b"];
  await agent.put(`${agent.path}/files`, { files: Object.fromEntries(names.map((name) => [name, name])) });
  for (const name of names) {
    expect((await agent.get(`${agent.path}/files/${encodeURIComponent(name)}`)).body, name).toMatchObject({
      path: name,
      content: name,
    });
  }
});

test("a path that escapes is refused on every route, however it is spelt", async ({ org }) => {
  const agent = await org.newAgent();
  const files = `${agent.path}/files`;
  const escapes = [
    "../x",
    "a/../../x",
    "a/..",
    "/etc/passwd",
    "..\\x",
    "C:/x",
    "./C:/x",
    "a\nb",
    "a/".repeat(33),
    "x".repeat(1025),
  ];
  const raw = [
    "..",
    "../tokens",
    "a/../../config",
    "%2e%2e/x",
    ".%2E/x",
    "%2e%2e%2fx",
    "..\\tokens",
    "..#x",
    "..?x",
    "/etc/passwd",
  ];
  for (const path of [...escapes.map(encodeURIComponent), ...raw]) {
    for (const method of ["GET", "PUT", "DELETE"]) {
      expect(await sendRaw(org, method, `${files}/${path}`), `${method} ${path}`).toBe(400);
    }
  }
  for (const path of escapes) {
    expect((await org.put(files, { files: { fine: "x", [path]: "x" } })).status, path).toBe(400);
    expect((await org.get(`${files}?path=${encodeURIComponent(path)}`)).status, path).toBe(400);
  }
  for (const root of ["/etc", "/configs/.."]) expect((await org.get(`${files}?root=${root}`)).status).toBe(400);
  expect(await listed(agent)).toEqual([]);
});

test("replacing is all or nothing, and an agent can never change config.yaml", async ({ org }) => {
  const agent = await org.newAgent();
  const files = `${agent.path}/files`;
  const replaced = await org.put(files, { files: { "config.yaml": "tier: 1", "old.md": "" } });
  expect(replaced.body).toEqual({ status: "replaced", workspace: agent.id, files: 2 });
  const tooMany = Object.fromEntries(Array.from({ length: 201 }, (_, n) => [n, ""]));
  for (const bad of [tooMany, { a: "", "a/b": "" }]) expect((await org.put(files, { files: bad })).status).toBe(400);
  expect((await org.put(`${files}/config.yaml`, { content: "#".repeat(256 * 1024 + 1) })).status).toBe(413);
  expect(await listed(agent)).toEqual(["config.yaml", "old.md"]);

  for (const name of ["config.yaml", "./config.yaml", "CONFIG.yaml", "config.yaml/", "config.yaml/x"]) {
    const path = `${files}/${encodeURIComponent(name)}`;
    const tries = [agent.put(path, { content: "" }), agent.delete(path), agent.put(files, { files: { [name]: "" } })];
    expect(
      (await Promise.all(tries)).map(({ status }) => status),
      name,
    ).toEqual([403, 403, 403]);
  }
  await agent.put(files, { files: { "skills/config.yaml": "" } });
  expect(await listed(agent)).toEqual(["config.yaml", "skills", "skills/config.yaml"]);
  expect((await agent.get(`${files}/config.yaml`)).body.content).toBe("tier: 1");
});

test("shared context is the files that config.yaml names, however it was saved", async ({ org }) => {
  const agent = await org.newAgent();
  const read = () => agent.get(`${agent.path}/shared-context`);
  const readWith = async (content: string) => {
    expect((await org.put(`${agent.path}/files/config.yaml`, { content })).status).toBe(200);
    return read();
  };
  await org.put(`${agent.path}/files`, { files: { "a.md": "A", "docs/b.md": "B" } });
  expect((await read()).body).toEqual([]);

  const levels = Array.from({ length: 12 }, (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`)}]`);
  const bomb = ["l0: &l0 [x]", ...levels].join("\n");
  for (const yaml of [
    "shared_context:\n  - docs/b.md\n  - a.md\n",
    "\uFEFFshared_context:\r\n  - docs/b.md # why\r\n  - 'a.md'\r\n",
    "shared_context: [./docs//b.md, missing.md, ../a.md, /a.md, 7, {a: 1}, a.md, a.md]",
    "base: &base [docs/b.md, a.md]\nshared_context: *base",
    `${bomb}\nshared_context: [docs/b.md, a.md]`,
  ]) {
    expect((await readWith(yaml)).body, yaml).toEqual([
      { path: "docs/b.md", content: "B" },
      { path: "a.md", content: "A" },
    ]);
  }
  expect((await readWith("shared_context: a.md")).body).toEqual([{ path: "a.md", content: "A" }]);
  for (const yaml of ["", "just words", "- a.md", "shared_context:"]) expect((await readWith(yaml)).body).toEqual([]);
  for (const yaml of [`${bomb}\nshared_context: *l12`, "shared_context: *nothing", "a: [1\nb: 2", "[".repeat(20_000)]) {
    expect(await readWith(yaml)).toMatchObject({
      status: 409,
      body: { error: expect.stringContaining("config.yaml") },
    });
  }
});
