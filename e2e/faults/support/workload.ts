import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { type Answer, createAgent, type Json } from "../../support/http.ts";
import type { Cluster } from "./cluster.ts";
import type { History } from "./history.ts";
import { answerTo, clientOf, createPushAgent, doorPath, eventsOf, jsonServer, saidIn, saying } from "./messages.ts";
import { type Random, seeded } from "./seeded.ts";

const SENDERS = 12;
const RETRY_MS = 150;
const HEARTBEAT_MS = 300;
const LEASE_SECS = 5;
const LAST_ANSWER_MS = 60_000;
const PAGE = 500;
const WAYS = ["proxy", "proxy, not waiting", "standard", "standard, by webhook", "delegation"] as const;

type Agent = { id: string; token: string };

/** Callers, agents and readers that keep going through any fault, all by way of the proxy, and note what they see. */
export class Workload {
  readonly history: History = {
    sent: [],
    delivered: [],
    replied: [],
    told: [],
    tasks: [],
    logs: [],
    markedOffline: [],
    surprises: [],
  };
  readonly #over = new AbortController();
  readonly #senders: Promise<void>[] = [];
  readonly #followed = new Map<string, string[]>();
  readonly #healthy: string[] = [];
  #sending = true;

  constructor(
    private readonly cluster: Cluster,
    private readonly seed: string,
  ) {
    onTestFinished(() => this.#over.abort());
  }

  async start(): Promise<void> {
    const { admin } = this.cluster;
    const { history } = this;
    const lead = await createAgent(admin, "Lead");
    const inbox = await createAgent(admin, "Inbox", { parent_id: lead.id });
    const thinking = seeded(this.seed, "push agent");
    const arrive = (text: string) => sleep(thinking(60), history.delivered.push(text));
    const targets = { inbox: inbox.id, push: await createPushAgent(admin, arrive, { parent_id: lead.id }) };
    const webhook = await jsonServer((task, response) => {
      if (!["submitted", "working"].includes(task.status.state)) history.told.push(task.id);
      response.end();
    });
    this.#healthy.push(lead.id, targets.inbox, targets.push);

    for (const agent of [lead, inbox, inbox]) void this.#repeat(() => this.#serveInbox(agent));
    void this.#repeat(async () => {
      for (const { id, token } of [lead, inbox])
        void this.#try(token, "POST", "/registry/heartbeat", { workspace_id: id });
      await sleep(HEARTBEAT_MS);
    });
    for (const id of [lead.id, targets.inbox, targets.push]) this.#follow(id);
    for (let sender = 0; sender < SENDERS; sender++) {
      const random = seeded(this.seed, `sender ${sender}`);
      let count = 0;
      const send = () => this.#send(`m${sender}-${count++}`, random, { lead, targets, webhook });
      this.#senders.push(this.#repeat(send, () => this.#sending));
    }
  }

  async stopSending(): Promise<void> {
    this.#sending = false;
    const stuck = sleep(LAST_ANSWER_MS, true, { ref: false });
    if (await Promise.race([Promise.all(this.#senders).then(() => false), stuck]))
      this.history.surprises.push("a caller was never answered");
  }

  /** Adds to the history what the server holds now. */
  async takeStock(): Promise<History> {
    const { history, cluster } = this;
    const tasks = await this.#readAll("/tasks?", "before");
    history.tasks = tasks.map(({ id, summary, state, error_code }) => ({
      id,
      text: summary,
      state,
      errorCode: error_code,
    }));
    history.logs = [];
    for (const [id, followed] of this.#followed) {
      const rows = await this.#readAll(`/workspaces/${id}/activity?order=asc&`, "since_id");
      history.logs.push({ followed: [...followed], stored: rows.map((row) => row.id) });
    }
    history.markedOffline = [];
    for (const id of this.#healthy)
      if ((await eventsOf(cluster.admin, id, "WORKSPACE_OFFLINE")).length > 0) history.markedOffline.push(id);
    return history;
  }

  async #readAll(path: string, cursor: string): Promise<Json[]> {
    const rows: Json[] = [];
    for (;;) {
      const after = rows.length > 0 ? `&${cursor}=${rows.at(-1).id}` : "";
      const { body } = await this.cluster.admin("GET", `${path}limit=${PAGE}${after}`);
      if (body.length === 0) return rows;
      rows.push(...body);
    }
  }

  async #repeat(work: () => Promise<unknown>, goesOn = (): boolean => true): Promise<void> {
    while (goesOn() && !this.#over.signal.aborted) await work();
  }

  /** Gives a success, or after a pause nothing. */
  async #try(
    token: string,
    method: string,
    path: string,
    body?: object,
    headers?: object,
  ): Promise<Answer | undefined> {
    const call = clientOf(this.cluster.url, token, { headers, signal: this.#over.signal });
    const answer = await call(method, path, body).catch(() => undefined);
    if (answer && answer.status < 300 && !answer.body.error) return answer;
    const said = JSON.stringify(answer?.body);
    if (answer && !/platform_unavailable/i.test(said))
      this.history.surprises.push(`${method} ${path} gave ${answer.status} ${said}`);
    await sleep(RETRY_MS);
    return undefined;
  }

  /** For a request that is safe to repeat. */
  async #insist(token: string, path: string, body: object, tries = Infinity): Promise<Answer | undefined> {
    for (let tried = 0; tried < tries && !this.#over.signal.aborted; tried++) {
      const answer = await this.#try(token, "POST", path, body);
      if (answer) return answer;
    }
    return undefined;
  }

  async #send(
    text: string,
    random: Random,
    { lead, targets, webhook }: { lead: Agent; targets: Record<"inbox" | "push", string>; webhook: string },
  ): Promise<void> {
    const { adminToken } = this.cluster;
    const to = random(2) === 0 ? "inbox" : "push";
    const way = WAYS[random(WAYS.length)];
    const sent: History["sent"][number] = { text, to, acknowledged: false };
    this.history.sent.push(sent);

    let answer: Answer | undefined;
    if (way === "proxy" || way === "proxy, not waiting") {
      // Only the other ways have a key that makes a repeat safe.
      const headers = { Prefer: way === "proxy" ? "wait=20" : "respond-async" };
      answer = await this.#try(adminToken, "POST", doorPath("proxy", targets[to]), saying(text), headers);
    } else if (way === "delegation") {
      sent.toldBy = "result";
      // A delegation that failed frees its key, and a repeat is then a new one.
      const delegation = { target_id: targets[to], task: text, idempotency_key: text };
      answer = await this.#insist(lead.token, `/workspaces/${lead.id}/delegate`, delegation, to === "push" ? 1 : 3);
    } else {
      if (way !== "standard") sent.toldBy = "webhook";
      const configuration = sent.toldBy && { blocking: false, pushNotificationConfig: { url: webhook } };
      answer = await this.#insist(adminToken, doorPath("standard", targets[to]), saying(text, configuration), 3);
    }
    sent.acknowledged = answer !== undefined;
    sent.answer = saidIn(answer?.body.result);
    await sleep(random(100));
  }

  async #serveInbox({ id, token }: Agent): Promise<void> {
    const inbox = `/workspaces/${id}/inbox`;
    const options = { limit: 10, lease_secs: LEASE_SECS, wait_secs: 55 };
    const taken = await this.#try(token, "POST", `${inbox}/receive`, options);
    const handle = async ({ kind, task_id, text, message }: Json): Promise<void> => {
      if (kind === "result") {
        this.history.told.push(message.metadata.result_of);
        await this.#insist(token, `${inbox}/${task_id}/ack`, {});
        return;
      }
      this.history.delivered.push(text);
      if (await this.#insist(token, `${inbox}/${task_id}/reply`, { text: answerTo(text) }))
        this.history.replied.push(text);
    };
    await Promise.all(taken?.body.messages.map(handle) ?? []);
  }

  #follow(id: string): void {
    const followed: string[] = [];
    this.#followed.set(id, followed);
    void this.#repeat(async () => {
      const from = followed.length > 0 ? `since_id=${followed.at(-1)}` : "order=asc";
      const page = await this.#try(this.cluster.adminToken, "GET", `/workspaces/${id}/activity?limit=${PAGE}&${from}`);
      followed.push(...(page?.body.map((row: Json) => row.id) ?? []));
      await sleep(50);
    });
  }
}
