import { afterAll, beforeAll, expect, test } from "vitest";
import { flotilla, loopbackServer, scratchDir } from "../support/fixtures.ts";
import { callerOf, createAgent, type Json, textMessage } from "../support/http.ts";
import type { Env, Exit } from "../support/process.ts";
import { type Product, startProduct } from "../support/product.ts";

let product: Product;
beforeAll(async () => {
  product = await startProduct();
});
afterAll(() => product?.stop());

/** Runs a command as on the server's own machine, where it needs neither an address nor a token. */
const run = (line: string, env: Env = {}): Promise<Exit> =>
  flotilla(line.split(" "), { FLOTILLA_DATA_DIR: product.dataDir, FLOTILLA_CONFIG_DIR: product.dataDir, ...env });

async function output(line: string, env?: Env): Promise<string> {
  const exit = await run(line, env);
  expect(exit).toMatchObject({ code: 0 });
  return exit.stdout.trimEnd();
}
const json = async (line: string, env?: Env): Promise<Json> => JSON.parse(await output(`${line} --json`, env));
const statusWith = async (token: string, path: string): Promise<number> =>
  (await callerOf(product, token)("GET", path)).status;
const failure = (code: number, pattern: RegExp) => ({ code, stdout: "", stderr: expect.stringMatching(pattern) });

test("an org token is created with a scope and an expiry, listed, and revoked by its prefix", async () => {
  const token = await output("token create --name dashboard --scope viewer --expires-in 2h");
  expect(await statusWith(token, "/workspaces")).toBe(200);

  const listed = (await json("token list")).tokens.find((row: Json) => row.name === "dashboard");
  expect(listed).toMatchObject({ scope: "viewer", prefix: token.slice(0, 8) });
  expect((Date.parse(listed.expires_at) - Date.parse(listed.created_at)) / 60_000).toBeCloseTo(120, 0);
  expect(await output("token list")).toContain(`${listed.id}\t${listed.prefix}\tdashboard\tviewer\t`);
  expect(await run("token list", { FLOTILLA_TOKEN: token })).toMatchObject(failure(1, /token from FLOTILLA_TOKEN/));

  await output(`token revoke -- ${listed.prefix}`);
  expect(await statusWith(token, "/workspaces")).toBe(401);
  expect(await run(`token revoke ${listed.id}`)).toMatchObject(failure(1, /^flotilla: .*HTTP 404.*\n$/));
});

test("a caller token reaches only its targets", async () => {
  const admin = callerOf(product);
  const agents = await Promise.all(["Front", "Desk", "Vault"].map((name) => createAgent(admin, name)));
  const caller = callerOf(
    product,
    await output(`token create --scope caller --target Front --target ${agents[1]?.id}`),
  );
  const answers = await Promise.all(agents.map(({ id }) => caller("POST", `/workspaces/${id}/a2a`, textMessage("hi"))));
  expect(answers.map(({ status }) => status === 200)).toEqual([true, true, false]);
});

test("a workspace's tokens are managed by its name, unless two share it", async () => {
  const { id } = await createAgent(callerOf(product), "Scout");
  const token = await output("token create --workspace Scout --expires-in 1d");
  expect(await statusWith(token, `/workspaces/${id}/secrets/values`)).toBe(200);

  const { tokens } = await json("token list --workspace Scout");
  expect(tokens).toMatchObject([{ prefix: token.slice(0, 8), expires_at: expect.any(String) }, {}]);
  await output(`token revoke --workspace ${id} ${tokens[0].id}`);
  expect(await statusWith(token, `/workspaces/${id}/secrets/values`)).toBe(401);

  expect((await run("workspace create Scout")).stderr).toContain(`${id} is named "Scout" too`);
  expect(await run("token create --workspace Scout")).toMatchObject(failure(1, new RegExp(`several.*${id}`)));
  expect(await run("token list --workspace Nobody")).toMatchObject(failure(1, /no workspace is named "Nobody"/));
});

test("an org is created and listed, and the operator acts in it with --org", async () => {
  const acme = { PLATFORM_URL: `${product.url}/`, FLOTILLA_TOKEN: await output("org create Acme") };
  expect(await json("org list")).toMatchObject([{ is_default: true }, { name: "Acme", is_default: false }]);
  expect(await output("org list")).toContain("\tAcme\tno\t");

  await output("token create --org Acme --name in-acme");
  expect(await output("token list", acme)).toContain("in-acme");
  expect(await output("token list")).not.toContain("in-acme");
  expect(await run("org list", acme)).toMatchObject(failure(1, /token from FLOTILLA_TOKEN/));
});

test("the kept token is never sent to another server", async () => {
  const seen: unknown[] = [];
  const other = await loopbackServer((request, response) => {
    seen.push(request.headers.authorization);
    response.end("<html>");
  });
  expect(await run("org list", { PLATFORM_URL: other.url })).toMatchObject(failure(1, /no token for.*ADMIN_TOKEN/));
  expect(await run("org list", { PLATFORM_URL: other.url, ADMIN_TOKEN: "given" })).toMatchObject(
    failure(1, /does not answer as a Flotilla server/),
  );
  expect(seen).toEqual(["Bearer given"]);
});

test("a server that is absent or hangs up, and a bad variable, each give one line that says what to do", async () => {
  const rude = await loopbackServer((request) => request.socket.destroy());
  const cases: [Env, RegExp][] = [
    [{ FLOTILLA_DATA_DIR: await scratchDir() }, /^flotilla: no server is running.*flotilla serve.*\n$/],
    [{ PLATFORM_URL: rude.url, ADMIN_TOKEN: "given" }, /^flotilla: cannot reach .*PLATFORM_URL\n$/],
    [{ PLATFORM_URL: "no-scheme" }, /^flotilla: PLATFORM_URL must be.*\n$/],
    [{ ADMIN_TOKEN: "wrong" }, /^flotilla: .*refused the token from ADMIN_TOKEN.*\n$/],
  ];
  for (const [env, message] of cases) expect(await run("org list", env)).toMatchObject(failure(1, message));
});

test.each([
  ["token create --scope root", /admin, viewer, caller, runner/],
  ["token create --expires-in soon", /--expires-in.*30d/],
  ["token create --scope caller", /needs a --target/],
  ["token create --target Scout", /goes with --scope caller/],
  ["token create --workspace Scout --scope admin", /takes no --name, --scope/],
  ["token create --workspace ", /--workspace is empty/],
  ["tokn", /Did you mean token/],
])("`%s` is a usage error", async (line, message) => {
  expect(await run(line)).toMatchObject(failure(2, message));
});

test.each(["serve", "demo", "token create", "token list", "token revoke", "org create", "org list"])(
  "the help of `%s` has examples",
  async (command) => {
    expect(await output(`${command} --help`)).toContain(`Examples:\n  flotilla ${command}`);
  },
);
