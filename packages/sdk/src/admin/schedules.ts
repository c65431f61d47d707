import {
  type CreateSchedule,
  isUuid,
  type Schedule,
  type ScheduleCreated,
  type ScheduleFired,
  type ScheduleRun,
  type UpdateSchedule,
} from "@flotilla/protocol";
import type { HttpClient } from "../http/client.ts";
import { idOfNamed } from "./id-of-named.ts";

/** Takes exactly one of `cron_expr`, `interval_secs`, `run_at` and `delay_secs`. */
export type NewSchedule = Partial<CreateSchedule> & { prompt: string };

/**
 * A workspace's schedules and reminders. Both it and a schedule can be given by id or by name, and a routine by its own id too.
 * @example await admin.schedules.create("Scout", { name: "News", cron_expr: "0 9 * * *", prompt: "What is new?" });
 */
export class Schedules {
  readonly #http: HttpClient;
  readonly #resolve: (workspace: string) => Promise<string>;

  constructor(http: HttpClient, resolve: (workspace: string) => Promise<string>) {
    this.#http = http;
    this.#resolve = resolve;
  }

  /** Oldest first. */
  async list(workspace: string): Promise<Schedule[]> {
    return this.#http.request("GET", await this.#collection(workspace));
  }

  async create(workspace: string, schedule: NewSchedule): Promise<ScheduleCreated> {
    return this.#http.request("POST", await this.#collection(workspace), { body: schedule });
  }

  /** What is left out stays. One kind of timing replaces another. */
  async update(workspace: string, schedule: string, changes: UpdateSchedule): Promise<void> {
    await this.#http.request("PATCH", await this.#path(workspace, schedule), { body: changes });
  }

  async remove(workspace: string, schedule: string): Promise<void> {
    await this.#http.request("DELETE", await this.#path(workspace, schedule));
  }

  /** Sends its prompt now, and leaves its next run where it is. */
  async run(workspace: string, schedule: string): Promise<ScheduleFired> {
    return this.#http.request("POST", `${await this.#path(workspace, schedule)}/run`);
  }

  /** Its latest runs and skips, newest first. */
  async history(workspace: string, schedule: string): Promise<ScheduleRun[]> {
    return this.#http.request("GET", `${await this.#path(workspace, schedule)}/history`);
  }

  async #collection(workspace: string): Promise<string> {
    return `/workspaces/${await this.#resolve(workspace)}/schedules`;
  }

  async #path(workspace: string, schedule: string): Promise<string> {
    const workspaceId = await this.#resolve(workspace);
    // A schedule need have no name, and an unset shell variable must not pick such a one.
    const named = async (): Promise<{ id: string; name: string }[]> =>
      (await this.list(workspaceId)).flatMap(({ id, name, routine_id }) =>
        routine_id === schedule ? { id, name: routine_id } : name === "" ? [] : { id, name },
      );
    const id = isUuid(schedule) ? schedule : idOfNamed("schedule", schedule, await named());
    return `${await this.#collection(workspaceId)}/${id}`;
  }
}
