import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchDir } from "../support/fixtures.ts";
import { createAgent } from "../support/http.ts";
import { flotillaBin } from "../support/product.ts";
import { Cli, failure } from "./support/cli.ts";

const cli = new Cli();
const { admin, connect, run, send, streamed } = cli;

/** An agent that runs each message as a script, so that one process serves many cases. */
const shell = (name: string, ...args: string[]) => connect(["--name", name, "--exec", 'eval "$(cat)"', ...args]);

/** A zombie counts as ended: in a container, nothing may be there to reap it. */
const isRunning = (pid: string): Promise<boolean> =>
  new Promise((resolve) => {
    if (existsSync("/proc/self")) {
      readFile(`/proc/${pid}/stat`, "utf8").then(
        (text) => resolve(!/\) Z /.test(text)),
        () => resolve(false),
      );
    } else execFile("ps", ["-p", pid], (error) => resolve(!error));
  });

/** Starts a task with a grandchild that ignores SIGTERM, and gives that process's id. */
async function startStubborn(id: string): Promise<{ taskId: string; pid: string }> {
  const task = await send(id, `sh -c 'trap "" TERM; echo $$; exec sleep 600' & wait`, {}, false);
  await expect.poll(() => streamed(task.id)).toMatch(/^\d+\n$/);
  const pid = (await streamed(task.id)).trim();
  expect(await isRunning(pid)).toBe(true);
  return { taskId: task.id, pid };
}

test("the text arrives on stdin unchanged, and no shell reads it", async () => {
  const { id } = await connect(["--name", "Cat", "--exec", "cat /dev/stdin; echo $# > /dev/stdout"]);
  const text = `$(touch pwned) \`touch pwned\`; '" \\n ${"é😀".repeat(50_000)}`;
  expect(await send(id, text)).toMatchObject({ state: "completed", answer: `${text}0\n` });
  expect(existsSync(join(cli.dir, "pwned"))).toBe(false);
});

test("output streams, even when a character is split between two writes", async () => {
  const { id } = await shell("Streamer");
  const task = await send(id, "mkfifo gate; printf 'caf\\303'; cat gate; printf '\\251!'", {}, false);
  await expect.poll(() => streamed(task.id)).toBe("caf");
  await writeFile(join(cli.dir, "gate"), "");
  await expect.poll(() => cli.task(task.id)).toMatchObject({ state: "completed", answer: "café!" });
});

test("a failure carries the end of stderr, without secrets, and endless output is cut off", async () => {
  const { id } = await shell("Failer");
  await admin("PUT", `/workspaces/${id}/secrets`, { key: "API_KEY", value: "sk-very-secret" });
  const failed = await send(id, 'seq 9000 >&2; echo "bad key $API_KEY" >&2; exit 7');
  expect(failed).toMatchObject({ state: "failed", error: expect.stringMatching(/code 7: .*9000\nbad key \*\*\*$/s) });
  expect(failed.answer.length).toBeLessThan(2100);

  const flood = await send(id, "yes 0123456789012345678901234567890123456789");
  expect([flood.state, flood.status.message.parts[0].text]).toEqual(["failed", "the command wrote more than 4 MiB"]);
  expect(await send(id, "sleep 600 & echo done")).toMatchObject({ state: "completed", answer: "done\n" });
});

test("a command that reads nothing gets the secrets and its ids, and no admin token", async () => {
  const { adminToken } = cli.product;
  const { id } = await connect(["--name", "Env", "--exec", "env"], { COPY: adminToken, KEPT: "yes" });
  await admin("PUT", `/workspaces/${id}/secrets`, { key: "API_KEY", value: "set later" });
  const task = await send(id, "x".repeat(900_000), { contextId: "talk-1" });
  expect(task.answer.split("\n")).toEqual(
    expect.arrayContaining([
      "API_KEY=set later",
      "KEPT=yes",
      `FLOTILLA_TASK_ID=${task.id}`,
      "FLOTILLA_CONTEXT_ID=talk-1",
    ]),
  );
  expect(task.answer).not.toContain(adminToken);

  const asAdmin = { WORKSPACE_ID: id, FLOTILLA_TOKEN: adminToken };
  expect(await run("connect --exec env", { env: asAdmin })).toMatchObject(failure(1, /not the token of workspace/));
});

test("`flotilla send` in a command speaks as its agent, and `tasks show` has the chain", async () => {
  const [asker, upper] = await Promise.all([shell("Asker"), connect(["--name", "Upper", "--exec", "tr a-z A-Z"])]);
  const task = await send(asker.id, `"${process.execPath}" "${flotillaBin}" send upper hello`);
  expect(task).toMatchObject({ answer: "HELLO\n", children: [{ source_id: asker.id, target_id: upper.id }] });
  expect(await cli.output(`tasks show ${task.children[0].id}`)).toMatch(
    /Answer:\n {2}HELLO\n\nChain:\n {2}- \S+ {2}person -> Asker .*\n {4}\* \S+ {2}Asker -> Upper {2}completed {2}hello$/,
  );
});

test("a cancel ends the whole process group, and frees the only place", async () => {
  const { id } = await shell("Canceled", "--concurrency", "1");
  const { taskId, pid } = await startStubborn(id);
  const next = await send(id, "echo next", {}, false);
  expect((await cli.task(next.id)).state).toBe("submitted");
  await admin("POST", `/tasks/${taskId}/cancel`);
  await expect.poll(() => isRunning(pid)).toBe(false);
  await expect.poll(() => cli.task(next.id)).toMatchObject({ answer: "next\n" });
});

test("--timeout fails the task", async () => {
  const { id } = await shell("Slow", "--timeout", "1s");
  expect(await send(id, "sleep 600")).toMatchObject({ state: "failed", error: "timed out after 1 s" });
});

test("a stop gives the task back, and neither it nor SIGKILL leaves a process behind", async () => {
  const [stopped, killed] = await Promise.all([shell("Stopped", "--grace", "0"), shell("Killed")]);
  const [first, second] = await Promise.all([startStubborn(stopped.id), startStubborn(killed.id)]);
  stopped.child.kill("SIGTERM");
  killed.child.kill("SIGKILL");
  expect(await stopped.exited).toMatchObject({ code: 0, stderr: expect.stringContaining("Stopped by SIGTERM.") });
  await expect.poll(() => Promise.all([isRunning(first.pid), isRunning(second.pid)])).toEqual([false, false]);
  expect((await cli.task(first.taskId)).state).toBe("submitted");
});

test("--name keeps its workspace through a pause, a revoked token and a lost cache, but not a delete", async () => {
  const lead = await createAgent(admin, "Lead");
  const config = await scratchDir();
  const again = (env = {}) =>
    connect(["--name", "Kept", "--parent", "Lead", "--role", "Echoes", "--exec", "cat"], {
      FLOTILLA_CONFIG_DIR: config,
      ...env,
    });
  const first = await again();
  const path = `/workspaces/${first.id}`;
  expect((await admin("GET", path)).body).toMatchObject({ status: "online", parent_id: lead.id, role: "Echoes" });
  const [file = ""] = await readdir(join(config, "connect"));
  expect((await stat(join(config, "connect", file))).mode & 0o777).toBe(0o600);

  await admin("POST", `${path}/pause`);
  expect(await first.exited).toMatchObject(failure(4, /is paused\n.*workspace resume/));
  await admin("POST", `${path}/resume`);

  const cachedOnly = await again({ ADMIN_TOKEN: undefined });
  expect((await admin("GET", `${path}/tokens`)).body.count).toBe(1);
  await admin("DELETE", `${path}/tokens`);
  expect(await cachedOnly.exited).toMatchObject(failure(6, /token was revoked/));

  const renewed = await again();
  renewed.child.kill("SIGINT");
  expect((await renewed.exited).code).toBe(0);
  await rm(join(config, "connect"), { recursive: true });
  const recovered = await again();
  expect([cachedOnly.id, renewed.id, recovered.id]).toEqual([first.id, first.id, first.id]);

  await admin("DELETE", path);
  expect(await recovered.exited).toMatchObject(failure(5, /was deleted/));
  const fresh = await again();
  expect(fresh.id).not.toBe(first.id);
  expect((await send(fresh.id, "hi")).answer).toBe("hi");
});

test("another's workspace is taken only when it is asked for", async () => {
  const { id, token } = await createAgent(admin, "Taken");
  expect(await run("connect --name taken --exec cat")).toMatchObject(failure(1, new RegExp(`--workspace ${id}`)));
  expect((await admin("GET", `/workspaces/${id}/tokens`)).body.count).toBe(1);
  expect((await connect(["--workspace", "Taken", "--exec", "cat"])).id).toBe(id);
  expect(
    (await connect(["--exec", "cat"], { ADMIN_TOKEN: undefined, WORKSPACE_ID: id, FLOTILLA_TOKEN: token })).id,
  ).toBe(id);
});

test.each([
  ["connect --exec cat", 1, /^flotilla: WORKSPACE_ID is not set\n.*--name.*\n.*\n$/],
  ["connect --name X", 2, /--exec '<command>' or --forward/],
  ["connect --exec cat --parent Lead", 2, /go with --name/],
  ["connect --name X --exec cat --concurrency 0", 2, /1 or more/],
])("`%s` says what is missing", async (line, code, message) => {
  expect(await run(line)).toMatchObject(failure(code, message));
});
