import { defineRoutine } from "@flotilla/db";
import { type A2aVersion, limits } from "@flotilla/protocol";
import { addJobSql } from "../jobs/job.ts";
import { defineStep, LOAD_TASK } from "../tasks/steps/step.ts";

export interface SealedWebhook {
  id: string;
  version: A2aVersion;
  sealed: string;
}

/** Queues a call to one webhook of a task, or with null to all. */
export const queueWebhooks = defineRoutine(
  "queue_webhooks",
  "(task uuid, only_id text) returns void",
  `declare
     hook task_webhooks;
   begin
     for hook in select * from task_webhooks h where h.task_id = task and h.id = coalesce(only_id, h.id) loop
       ${addJobSql("task_webhook", { orgId: "hook.org_id", taskId: "hook.task_id", webhookId: "hook.id" })};
     end loop;
   end`,
);

/** Gives false when the task has too many. */
export const storeWebhook = defineRoutine(
  "store_webhook",
  "(org uuid, task uuid, hook jsonb) returns boolean",
  `begin
     if (select count(*) from task_webhooks h where h.task_id = task and h.id <> hook->>'id') >= ${limits.webhooksPerTask} then
       return false;
     end if;
     insert into task_webhooks (org_id, task_id, id, version, sealed) values (org, task, hook->>'id', hook->>'version', hook->>'sealed')
     on conflict (task_id, id) do update set version = excluded.version, sealed = excluded.sealed;
     update tasks t set has_webhooks = true where t.id = task;
     return true;
   end`,
);

export const setWebhook = defineStep<{ id: string; webhook: SealedWebhook }, boolean>(
  "set_webhook",
  `declare
     task tasks;
   begin
     ${LOAD_TASK};
     if not found or not ${storeWebhook}(org, task.id, step->'webhook') then return 'false'; end if;
     -- The outcome may have come just before the webhook did, and its owner still wants to hear of it.
     if task.state not in ('submitted', 'working') then perform ${queueWebhooks}(task.id, step->'webhook'->>'id'); end if;
     return 'true';
   end`,
);
