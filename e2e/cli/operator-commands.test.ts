import { spawn } from "node:child_process";
import { once } from "node:events";
import { stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loopbackServer, scratchDir } from "../support/fixtures.ts";
import { callerOf, createAgent, type Json } from "../support/http.ts";
import { flotillaBin } from "../support/product.ts";
import { Cli, failure } from "./support/cli.ts";

const cli = new Cli();
const { admin, json, output, run } = cli;

async function agentNamed(name: string) {
  const { id, token } = await createAgent(admin, name);
  const call = callerOf(cli.product, token);
  const own = async (method: string, path: string, body?: object) =>
    (await call(method, `/workspaces/${id}${path}`, body)).body;
  async function answer(reply: object): Promise<Json> {
    const [message] = (await own("POST", "/inbox/receive", { wait_secs: 50 })).messages;
    await own("POST", `/inbox/${message.task_id}/reply`, reply);
    return message;
  }
  return { id, token, own, answer };
}

/** Runs a command on a terminal, types at its prompt, and gives all that the screen showed. */
async function onTerminal(line: string, prompt?: string, typed?: string): Promise<string> {
  const args = ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", process.execPath, flotillaBin, ...line.split(" ")];
  const child = spawn("python3", args, { env: { PATH: process.env.PATH, ...cli.env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  let screen = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    screen += text;
    if (prompt && screen.endsWith(prompt)) child.stdin.write(`${typed}\r`);
  });
  await once(child, "close");
  return screen;
}

test("login checks a token, keeps it private, and sends it to its own server only", async () => {
  const env = { PLATFORM_URL: undefined, ADMIN_TOKEN: undefined, FLOTILLA_CONFIG_DIR: await scratchDir() };
  const file = join(env.FLOTILLA_CONFIG_DIR, "login.json");
  const login = `login ${new URL(cli.product.url).host}/`;
  expect(await run(login, { env, input: "wrong" })).toMatchObject(failure(1, /nothing was saved/));
  await expect(stat(file)).rejects.toThrow("ENOENT");

  const { id, auth_token } = (await admin("POST", "/org/tokens", {})).body;
  expect(await json(login, { env, input: `${auth_token}\r\n` })).toMatchObject({ url: cli.product.url, role: "admin" });
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect(await json("status", { env })).toEqual([]);

  const agent = await createAgent(admin, "Exported");
  const exported = { ...env, WORKSPACE_ID: agent.id, FLOTILLA_TOKEN: agent.token };
  for (const line of ["ls", "connect --name Other --exec cat"]) {
    expect(await run(line, { env: exported })).toMatchObject(
      failure(1, /FLOTILLA_TOKEN is the token of an agent.*\n.*`unset FLOTILLA_TOKEN`.*`flotilla login` is used/),
    );
  }

  let requests = 0;
  const other = await loopbackServer((_, response) => response.end(String(requests++)));
  expect(await run("ls", { env: { ...env, PLATFORM_URL: other.url } })).toMatchObject(
    failure(1, /no token for.*flotilla login/),
  );
  expect(requests).toBe(0);

  await admin("DELETE", `/org/tokens/${id}`);
  expect(await run("ls", { env })).toMatchObject(failure(1, /^flotilla: .*Run `flotilla login` again\n$/));
  await output("logout", { env });
  await expect(stat(file)).rejects.toThrow("ENOENT");
});

test("a workspace is created, changed, moved, paused and removed by its name", async () => {
  const lead = await json("workspace create Lead");
  const [, id, token] =
    /WORKSPACE_ID=(.*)\nFLOTILLA_TOKEN=(.*)/.exec(await output("workspace create Scout --budget 25.5")) ?? [];
  const state = async () => (await callerOf(cli.product, token)("GET", `/workspaces/${id}/state`)).body;
  expect(await run("workspace rename scout LEAD")).toMatchObject(failure(0, /is named "Lead" too/));
  await output(`workspace update ${id} --name Ranger --role Finds`);
  await output("workspace move Ranger Lead");
  expect(await output("workspace show Ranger")).toMatch(/Role: +Finds\n.*Parent: +Lead \(.*limit \$25\.50/s);
  expect(await output("ls")).toContain(`${id}\tRanger\tawaiting_agent\tLead\t0\t-`);
  expect(await onTerminal("ls")).toMatch(/^ID +NAME +STATUS +PARENT/);
  expect(await json("workspace budget Ranger none")).toMatchObject({ budget_limit: null });

  expect(await json("workspace pause Lead")).toMatchObject({ paused_count: 2 });
  expect(await state()).toMatchObject({ paused: true });
  expect(await json(`workspace resume ${lead.id}`)).toMatchObject({ resumed_count: 2 });
  expect(await run("workspace rm Lead")).toMatchObject(failure(1, /has children.*--recursive/));
  expect(await onTerminal("workspace rm Lead -r", "[y/N] ", "n")).toContain("nothing was removed");
  expect(await json("workspace rm Lead -r")).toMatchObject({ cascade_deleted: 1 });
  expect(await state()).toMatchObject({ deleted: true });
});

test("secrets are set from a pipe, a prompt or a file, and never shown", async () => {
  const { own } = await agentNamed("Vault");
  await output("secret set Vault PEM", { input: "line 1\nline 2\n" });
  await output("secret set SHARED --global", { input: "for all" });
  expect(await onTerminal("secret set TYPED -w Vault", "Value of TYPED: ", "hunter2")).not.toContain("hunter2");
  await writeFile(join(cli.dir, "win.env"), '\uFEFFexport A="é #1"\r\nEMPTY=\r\n', "utf16le");
  expect(await json("secret import Vault win.env")).toMatchObject({ imported: ["A"], skipped: ["EMPTY"] });

  expect(await run("secret import keys.txt", { input: "A=1" })).toMatchObject(failure(2, /import <workspace> <file>/));
  const broken = await run("secret import Vault", { input: "GOOD=1\nhunter2\n" });
  expect(broken).toMatchObject(failure(1, /^flotilla: nothing was imported.*\n {2}line 2 is not NAME=value\n$/));
  expect(await own("GET", "/secrets/values")).toEqual({
    PEM: "line 1\nline 2",
    SHARED: "for all",
    TYPED: "hunter2",
    A: "é #1",
  });

  await output("secret rm Vault PEM");
  const listed = (await output("secret list Vault")).split("\n").map((line) => line.split("\t", 2).join(" "));
  expect(listed.sort()).toEqual(["A workspace", "SHARED global", "TYPED workspace"]);
});

test.each([
  "secret set KEY",
  "secret set  KEY",
  "secret set Vault KEY=hunter2",
  "secret set Vault KEY hunter2",
  "secret import",
])("`%s` sets nothing, and repeats no value", async (line) => {
  const exit = await run(line, { input: "KEY=hunter2" });
  expect(exit).toMatchObject(failure(2, /--global|no value/));
  expect(exit.stderr).not.toContain("hunter2");
});

test("send prints the answer without escapes, and its exit code tells how the task ended", async () => {
  const { answer } = await agentNamed("Talker");
  const hostile = "a\u001b]0;x\u0007\u009b2J\tb\r\nc";
  const [text, message] = await Promise.all([
    output("send Talker", { input: "from a pipe\n" }),
    answer({ text: hostile }),
  ]);
  expect([text, message.text]).toEqual(["a ]0;x  2J\tb\nc", "from a pipe"]);
  const exact = await output(`tasks show ${message.task_id.slice(0, 13)} --json`);
  expect(JSON.parse(exact).answer).toBe(hostile);
  for (const shown of [exact, await output(`tasks show ${message.task_id}`), await output("logs Talker")]) {
    expect(shown).toContain("2J");
    expect(shown).not.toMatch(/[^\P{Cc}\n\t]/u);
  }

  const [asked, { task_id }] = await Promise.all([
    run("send Talker book it"),
    answer({ text: "When?", state: "input-required" }),
  ]);
  expect(asked).toMatchObject({ stdout: "When?\n", ...failure(3, new RegExp(`--task ${task_id}`)) });
  const [failed, reply] = await Promise.all([
    run(`send Talker --task ${task_id} now`),
    answer({ text: "Sold out", state: "failed" }),
  ]);
  expect(failed).toMatchObject({ stdout: "", ...failure(1, /failed\n {2}Sold out\n$/) });
  expect(reply).toMatchObject({ task_id, text: "now" });
});

test("a task that nobody answers is listed, canceled and retried", async () => {
  await agentNamed("Absent");
  const id = await output("send Absent --no-wait first");
  expect(await run("send Absent second --timeout 1")).toMatchObject(
    failure(3, /waits in its inbox.*no answer in 1 s/s),
  );
  await output(`tasks cancel ${id.slice(0, 13).toUpperCase()}`);
  expect(await output("tasks Absent --state canceled")).toMatch(
    new RegExp(`^${id}\tcanceled\tperson\tAbsent\t\\S+\tfirst$`),
  );
  const retried = await output(`tasks retry ${id.slice(0, 35)}`);
  expect(await json("tasks list --to Absent -n 1")).toMatchObject([{ id: retried, retry_of: id, state: "submitted" }]);
  expect(await run(`tasks retry ${retried}`)).toMatchObject(failure(1, /HTTP 409/));
});

test("approvals are listed, and decided once", async () => {
  const { own } = await agentNamed("Deployer");
  const [yes, no] = [
    await own("POST", "/approvals", { action: "deploy" }),
    await own("POST", "/approvals", { action: "drop" }),
  ];
  expect(await output("approvals")).toMatch(new RegExp(`${yes.approval_id}\tDeployer\t\\S+\tdeploy`));
  await output(`approvals approve ${yes.approval_id.slice(0, 8)} --by Dana`);
  await output(`approvals deny ${no.approval_id}`);
  expect(await own("GET", `/approvals/${yes.approval_id}`)).toMatchObject({ status: "approved", decided_by: "Dana" });
  expect(await own("GET", `/approvals/${no.approval_id}`)).toMatchObject({ status: "denied" });
  expect(await run(`approvals approve ${no.approval_id}`)).toMatchObject(failure(1, /decided already/));
});

test("doctor names what is wrong, and what to do", async () => {
  const { id, token } = await agentNamed("Patient");
  await cli.send(id, "hello", {}, false);
  expect(await output("doctor")).toMatch(
    /ok +token +operator.*Patient has no agent connected, with 1 message waiting\n +Start/s,
  );

  const rude = await loopbackServer((request) => request.socket.destroy());
  await admin("POST", `/workspaces/${id}/pause`);
  for (const [env, check] of [
    [{ PLATFORM_URL: rude.url }, "server"],
    [{ ADMIN_TOKEN: "wrong" }, "token"],
    [{ ADMIN_TOKEN: undefined }, "settings"],
    [{ ADMIN_TOKEN: undefined, WORKSPACE_ID: id, FLOTILLA_TOKEN: token }, "agent"],
  ] as const) {
    const { code, stdout } = await run("doctor --json", { env });
    const failed = JSON.parse(stdout).checks.filter(({ status }: Json) => status === "fail");
    expect([code, failed]).toMatchObject([1, [{ check, advice: expect.any(String) }]]);
  }
});
