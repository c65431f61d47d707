import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { beginRequest } from "../../test/slow-request.ts";

const MIB = 1024 * 1024;

/** Written by hand, since `FormData` gives every part a type and escapes names. */
const multipart = (parts) =>
  Buffer.concat([
    ...parts.flatMap(({ field = "files", name = "a.bin", type, content = "bytes" }) => [
      Buffer.from(`--edge\r\nContent-Disposition: form-data; name="${field}"; filename="${name}"\r\n`),
      Buffer.from(type ? `Content-Type: ${type}\r\n\r\n` : "\r\n"),
      Buffer.from(content),
      Buffer.from("\r\n"),
    ]),
    Buffer.from("--edge--\r\n"),
  ]);

const post = (agent, body, type = "multipart/form-data; boundary=edge") =>
  agent.with({ "Content-Type": type }).post(`${agent.path}/chat/uploads`, body);
const upload = (agent, ...parts) => post(agent, multipart(parts));
const downloadPath = (agent, uri) =>
  `${agent.path}/chat/download?path=${encodeURIComponent(uri.replace(/^workspace:/, ""))}`;
const stored = async (app, agent) => (await app.sql`select from uploads where workspace_id = ${agent.id}`).length;

test("files come back byte for byte, as attachments", async ({ org }) => {
  const agent = await org.newAgent();
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, n) => n));
  const form = new FormData();
  form.append("note", "not a file");
  form.append("files", new Blob([bytes], { type: "image/png" }), "chart.png");
  form.append("other", new Blob(["ignored"]), "other.txt");
  form.append("files", new Blob([], { type: "text/csv" }), "empty.csv");
  const { status, body } = await agent.post(`${agent.path}/chat/uploads`, form);
  expect(status).toBe(200);
  const uri = (name) => expect.stringMatching(`^workspace:/workspace/\\.molecule/chat-uploads/[0-9a-f]{32}-${name}$`);
  expect(body.files).toEqual([
    { uri: uri("chart.png"), name: "chart.png", mimeType: "image/png", size: 256 },
    { uri: uri("empty.csv"), name: "empty.csv", mimeType: "text/csv", size: 0 },
  ]);
  expect((await agent.post(`${agent.path}/notify`, { message: "Here", attachments: body.files })).status).toBe(200);

  const response = await org.fetch("GET", downloadPath(agent, body.files[0].uri));
  expect(Buffer.from(await response.arrayBuffer())).toEqual(bytes);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "image/png",
    "content-length": "256",
    "content-disposition": `attachment; filename="chart.png"; filename*=UTF-8''chart.png`,
    "x-content-type-options": "nosniff",
  });
  expect(await org.get(downloadPath(agent, body.files[1].uri))).toMatchObject({ status: 200, text: "" });
});

test("a name is kept as typed, and only the path is made safe", async ({ org }) => {
  const agent = await org.newAgent();
  for (const [typed, name, safe] of [
    ["報告 📈.pdf", "報告 📈.pdf", "____.pdf"],
    ["تقرير.txt", "تقرير.txt", "_____.txt"],
    ["it's 100% (final); v2.md", "it's 100% (final); v2.md", "it_s_100___final___v2.md"],
    ['say \\"hi\\".txt', 'say "hi".txt', "say__hi_.txt"],
    ["../../notes.txt", "notes.txt", "notes.txt"],
    ["C:\\Users\\me\\notes.txt", "notes.txt", "notes.txt"],
    ["..", "file", "file"],
    ["x".repeat(120), "x".repeat(120), "x".repeat(100)],
  ]) {
    const [file] = (await upload(agent, { name: typed })).body.files;
    expect([file.name, file.uri.replace(/^.*?[0-9a-f]{32}-/, "")]).toEqual([name, safe]);
    const disposition = (await agent.get(downloadPath(agent, file.uri))).headers.get("content-disposition");
    expect(decodeURIComponent(disposition.split("filename*=UTF-8''")[1])).toBe(name);
  }
});

test("the type comes from the part, else from the extension", async ({ org }) => {
  const agent = await org.newAgent();
  const cases = [
    [{ name: "a.png", type: "application/pdf" }, "application/pdf"],
    [{ name: "a.PNG" }, "image/png"],
    [{ name: "a.html", type: "text/plain; charset=utf-8" }, "text/plain"],
    [{ name: "a.txt" }, "text/plain"],
    [{ name: "a.pdf", type: "application/octet-stream" }, "application/pdf"],
    [{ name: "a.pdf", type: "nonsense" }, "application/pdf"],
    [{ name: "a.unheard" }, "application/octet-stream"],
    [{ name: "a.constructor" }, "application/octet-stream"],
  ];
  const { files } = (await upload(agent, ...cases.map(([part]) => part))).body;
  expect(files.map((file) => file.mimeType)).toEqual(cases.map(([, type]) => type));
});

test("a file can be 25 MiB and a request 50 MiB, and a byte more stores nothing", async ({ app, org }) => {
  const agent = await org.newAgent();
  const largest = { content: Buffer.alloc(25 * MIB, "a") };
  const tooLarge = (limit) => ({ status: 413, body: { error: expect.stringContaining(limit) } });
  expect(await upload(agent, {}, { content: Buffer.alloc(25 * MIB + 1) })).toMatchObject(tooLarge("25 MiB"));
  expect(await upload(agent, largest, largest, { content: "a" })).toMatchObject(tooLarge("50 MiB"));
  expect(await upload(agent, ...Array(101).fill({}))).toMatchObject(tooLarge("100 files"));
  expect(await stored(app, agent)).toBe(0);

  const { files } = (await upload(agent, largest, largest)).body;
  expect(files.map((file) => file.size)).toEqual([25 * MIB, 25 * MIB]);
  const response = await agent.fetch("GET", downloadPath(agent, files[1].uri));
  expect(largest.content.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
});

test("a body that is not multipart with files is 400, and stores nothing", async ({ app, org }) => {
  const agent = await org.newAgent();
  const whole = multipart([{}, { content: "0123456789" }]);
  const bodies = {
    json: ["{}", "application/json"],
    form: ["files=a", "application/x-www-form-urlencoded"],
    "no boundary": [whole, "multipart/form-data"],
    "another boundary": [whole, "multipart/form-data; boundary=other"],
    empty: [""],
    "no parts": [multipart([])],
    "another field": [multipart([{ field: "file" }])],
    "cut in a file": [whole.subarray(0, -16)],
    "cut in a header": [whole.subarray(0, -40)],
  };
  for (const [what, body] of Object.entries(bodies)) {
    expect(await post(agent, ...body), what).toMatchObject({
      status: 400,
      body: { error: expect.stringContaining('"files"') },
    });
  }
  expect(await stored(app, agent)).toBe(0);
});

test("a download path is a key of one workspace, never a path on the host", async ({ org }) => {
  const [agent, other] = [await org.newAgent(), await org.newAgent()];
  const { uri } = (await upload(agent, {})).body.files[0];
  const status = async (path) => (await org.get(downloadPath(agent, path))).status;
  for (const path of ["", "a.txt", "/workspace/../a", "/workspace//a", "/workspace/./a", "/workspaces/a", "/tmp/a"]) {
    expect(await agent.get(`${agent.path}/chat/download?path=${encodeURIComponent(path)}`), path).toMatchObject({
      status: 400,
      body: { field: "path" },
    });
  }
  for (const path of ["/workspace/a", "/configs/a", "/home/a", "/plugins/a", "/workspace/\0"]) {
    expect(await status(path), path).toBe(404);
  }
  expect((await other.get(downloadPath(other, uri))).status).toBe(404);
  expect(await status(uri)).toBe(200);
  await org.delete(agent.path);
  expect(await status(uri)).toBe(404);
});

test("an upload whose token is revoked while it arrives stores nothing", async ({ app, org }) => {
  const [agent, admin] = [await org.newAgent(), await org.newToken()];
  const client = admin.with({ "Content-Type": "multipart/form-data; boundary=edge" });
  // With the token remembered, the request is admitted as soon as its headers arrive.
  await admin.get(agent.path);
  const finish = await beginRequest(client, "POST", `${agent.path}/chat/uploads`);
  await org.delete(`/org/tokens/${admin.id}`);
  expect((await finish(multipart([{}]))).status).toBe(401);
  expect(await stored(app, agent)).toBe(0);
});
