CREATE TABLE "approvals" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "approvals_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"idempotency_key" text,
	"task_id" text,
	"action" text NOT NULL,
	"reason" text,
	"context" text,
	"status" text NOT NULL,
	"decided_by" text,
	"decided_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "approvals" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "configs" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"data" text NOT NULL,
	CONSTRAINT "configs_pkey" PRIMARY KEY("workspace_id")
);
--> statement-breakpoint
ALTER TABLE "configs" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "files" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"root" text NOT NULL,
	"path" text NOT NULL,
	"content" text NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "files_pkey" PRIMARY KEY("workspace_id","root","path")
);
--> statement-breakpoint
ALTER TABLE "files" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "memories" (
	"id" uuid PRIMARY KEY NOT NULL,
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "memories_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"scope" text NOT NULL,
	"namespace" text NOT NULL,
	"content" text NOT NULL,
	"folded" text NOT NULL,
	"supersedes" uuid,
	"superseded_by" uuid,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "memories" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "memory_index" (
	"memory_id" uuid PRIMARY KEY NOT NULL,
	"grams" integer[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "stored_values" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"key" text NOT NULL,
	"value" text NOT NULL,
	"version" bigint NOT NULL,
	"expires_at" timestamp with time zone,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "stored_values_pkey" PRIMARY KEY("workspace_id","key"),
	CONSTRAINT "stored_values_id_unique" UNIQUE("id")
);
--> statement-breakpoint
ALTER TABLE "stored_values" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "secrets" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid,
	"key" text NOT NULL,
	"ciphertext" text NOT NULL,
	"set_by_admin" boolean NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "secrets_key" UNIQUE NULLS NOT DISTINCT("org_id","workspace_id","key")
);
--> statement-breakpoint
ALTER TABLE "secrets" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "tokens" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"org_id" uuid NOT NULL,
	"workspace_id" uuid,
	"scope" text NOT NULL,
	"hash" text NOT NULL,
	"prefix" text NOT NULL,
	"name" text,
	"workspace_ids" uuid[],
	"created_by" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"last_used_at" timestamp with time zone,
	"expires_at" timestamp with time zone,
	"revoked_at" timestamp with time zone,
	"revoked_by_removal" boolean DEFAULT false NOT NULL,
	CONSTRAINT "tokens_hash_unique" UNIQUE("hash"),
	CONSTRAINT "tokens_scope_fits_owner" CHECK ((scope = 'workspace') = (workspace_id is not null))
);
--> statement-breakpoint
ALTER TABLE "tokens" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "activity" (
	"id" uuid NOT NULL,
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"seq" bigint NOT NULL,
	"activity_type" text NOT NULL,
	"source_id" uuid,
	"target_id" uuid,
	"method" text,
	"summary" text,
	"status" text NOT NULL,
	"duration_ms" integer,
	"error_detail" text,
	"request_body" text,
	"response_body" text,
	"task_id" uuid,
	"kind" text,
	"sender_label" text,
	"in_inbox" boolean NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	CONSTRAINT "activity_pkey" PRIMARY KEY("workspace_id","seq")
);
--> statement-breakpoint
ALTER TABLE "activity" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "feeds" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"last_seq" bigint DEFAULT 0 NOT NULL,
	"handed_seq" bigint DEFAULT 0 NOT NULL,
	"last_outbound_at" timestamp with time zone,
	"uses_inbox" boolean DEFAULT false NOT NULL,
	CONSTRAINT "feeds_pkey" PRIMARY KEY("org_id","workspace_id")
);
--> statement-breakpoint
ALTER TABLE "feeds" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "audit_log" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"org_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "audit_log_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"actor" text NOT NULL,
	"via" text NOT NULL,
	"action" text NOT NULL,
	"method" text NOT NULL,
	"path" text NOT NULL,
	"workspace_id" uuid,
	"details" json NOT NULL,
	"request_id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "audit_log" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "orgs" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"is_default" boolean DEFAULT false NOT NULL,
	"workspace_count" integer DEFAULT 0 NOT NULL,
	"viewport" json,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "orgs" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "replicas" (
	"id" uuid PRIMARY KEY NOT NULL,
	"seen_at" timestamp with time zone NOT NULL,
	"job_pool" text
);
--> statement-breakpoint
CREATE TABLE "sign_in_codes" (
	"hash" text PRIMARY KEY NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "delegations" (
	"id" uuid PRIMARY KEY NOT NULL,
	"org_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "delegations_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"source_id" uuid NOT NULL,
	"target_id" uuid NOT NULL,
	"delegation_id" text NOT NULL,
	"task_id" uuid,
	"idempotency_key" text,
	"summary" text NOT NULL,
	"status" text NOT NULL,
	"answer" text,
	"error" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"ended_at" timestamp with time zone
);
--> statement-breakpoint
ALTER TABLE "delegations" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "exchanges" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"other_id" uuid NOT NULL,
	"last_sender_id" uuid NOT NULL,
	"turns" integer NOT NULL,
	"last_at" timestamp with time zone NOT NULL,
	CONSTRAINT "exchanges_pkey" PRIMARY KEY("workspace_id","other_id")
);
--> statement-breakpoint
ALTER TABLE "exchanges" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "task_updates" (
	"org_id" uuid NOT NULL,
	"task_id" uuid NOT NULL,
	"seq" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "task_updates_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"type" text NOT NULL,
	"body" text NOT NULL,
	"dedupe_key" text,
	CONSTRAINT "task_updates_pkey" PRIMARY KEY("task_id","seq")
);
--> statement-breakpoint
ALTER TABLE "task_updates" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "task_webhooks" (
	"org_id" uuid NOT NULL,
	"task_id" uuid NOT NULL,
	"id" text NOT NULL,
	"version" text NOT NULL,
	"sealed" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "task_webhooks_pkey" PRIMARY KEY("task_id","id")
);
--> statement-breakpoint
ALTER TABLE "task_webhooks" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "tasks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"org_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "tasks_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"target_id" uuid NOT NULL,
	"source_id" uuid,
	"caller" text NOT NULL,
	"sender_label" text,
	"kind" text NOT NULL,
	"door" text NOT NULL,
	"context_id" text NOT NULL,
	"lineage" uuid[] NOT NULL,
	"parent_id" uuid,
	"retry_of" uuid,
	"summary" text NOT NULL,
	"is_answer" boolean NOT NULL,
	"dedupe_key" text,
	"fingerprint" text,
	"state" text NOT NULL,
	"turn" integer NOT NULL,
	"request" text NOT NULL,
	"headers" json,
	"delivery" text NOT NULL,
	"attempt" integer NOT NULL,
	"activity_seq" bigint,
	"handed_at" timestamp with time zone,
	"awaited_by" uuid,
	"response" text,
	"answer_parts" text,
	"error_code" text,
	"error" text,
	"leases" uuid[],
	"lease_secs" double precision,
	"reply_key" text,
	"replica_id" uuid,
	"remote_task_id" text,
	"remote_context_id" text,
	"remote_version" text,
	"updates_bytes" integer DEFAULT 0 NOT NULL,
	"has_webhooks" boolean DEFAULT false NOT NULL,
	"due_at" timestamp with time zone,
	"deadline_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"ended_at" timestamp with time zone,
	CONSTRAINT "tasks_in_org" UNIQUE("id","org_id")
);
--> statement-breakpoint
ALTER TABLE "tasks" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "events" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "events_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"type" text NOT NULL,
	"payload" json NOT NULL,
	"created_at" timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "events" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "uploads" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"path" text NOT NULL,
	"name" text NOT NULL,
	"mime_type" text NOT NULL,
	"content" "bytea" NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "uploads_pkey" PRIMARY KEY("org_id","workspace_id","path")
);
--> statement-breakpoint
ALTER TABLE "uploads" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "workspaces" (
	"id" uuid PRIMARY KEY NOT NULL,
	"org_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "workspaces_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"name" text NOT NULL,
	"role" text,
	"tier" integer NOT NULL,
	"status" text NOT NULL,
	"runtime" text NOT NULL,
	"template" text,
	"url" text DEFAULT '' NOT NULL,
	"delivery_mode" text NOT NULL,
	"parent_id" uuid,
	"ancestors" uuid[] NOT NULL,
	"agent_card" json,
	"agent_profile" json,
	"agent_auth" text,
	"public_card" boolean DEFAULT false NOT NULL,
	"workspace_dir" text,
	"workspace_access" text NOT NULL,
	"max_concurrent_tasks" integer NOT NULL,
	"budget_limit" bigint,
	"x" double precision NOT NULL,
	"y" double precision NOT NULL,
	"collapsed" boolean DEFAULT false NOT NULL,
	"active_tasks" integer DEFAULT 0 NOT NULL,
	"current_task" text DEFAULT '' NOT NULL,
	"current_task_since" timestamp with time zone,
	"last_error_rate" double precision DEFAULT 0 NOT NULL,
	"last_sample_error" text DEFAULT '' NOT NULL,
	"uptime_seconds" bigint DEFAULT 0 NOT NULL,
	"monthly_spend" bigint DEFAULT 0 NOT NULL,
	"spend_month" date,
	"last_heartbeat_at" timestamp with time zone,
	"last_seen_at" timestamp with time zone,
	"next_probe_at" timestamp with time zone,
	"enrollment_open_until" timestamp with time zone,
	"enrollment_token_expires_at" timestamp with time zone,
	"registered_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"removed_at" timestamp with time zone,
	"purged_at" timestamp with time zone,
	CONSTRAINT "workspaces_in_org" UNIQUE("org_id","id")
);
--> statement-breakpoint
ALTER TABLE "workspaces" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "approvals" ADD CONSTRAINT "approvals_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "configs" ADD CONSTRAINT "configs_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "files" ADD CONSTRAINT "files_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memories" ADD CONSTRAINT "memories_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memory_index" ADD CONSTRAINT "memory_index_memory_id_memories_id_fk" FOREIGN KEY ("memory_id") REFERENCES "public"."memories"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "stored_values" ADD CONSTRAINT "stored_values_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "secrets" ADD CONSTRAINT "secrets_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "secrets" ADD CONSTRAINT "secrets_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "activity" ADD CONSTRAINT "activity_feed" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."feeds"("org_id","workspace_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "feeds" ADD CONSTRAINT "feeds_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "audit_log" ADD CONSTRAINT "audit_log_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "delegations" ADD CONSTRAINT "delegations_feed" FOREIGN KEY ("org_id","source_id") REFERENCES "public"."feeds"("org_id","workspace_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "exchanges" ADD CONSTRAINT "exchanges_feed" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."feeds"("org_id","workspace_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "task_updates" ADD CONSTRAINT "task_updates_task" FOREIGN KEY ("task_id","org_id") REFERENCES "public"."tasks"("id","org_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "task_webhooks" ADD CONSTRAINT "task_webhooks_task" FOREIGN KEY ("task_id","org_id") REFERENCES "public"."tasks"("id","org_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_feed" FOREIGN KEY ("org_id","target_id") REFERENCES "public"."feeds"("org_id","workspace_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "uploads" ADD CONSTRAINT "uploads_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workspaces" ADD CONSTRAINT "workspaces_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workspaces" ADD CONSTRAINT "workspaces_parent" FOREIGN KEY ("org_id","parent_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "approvals_by_workspace" ON "approvals" USING btree ("workspace_id","seq");--> statement-breakpoint
CREATE UNIQUE INDEX "approvals_by_key" ON "approvals" USING btree ("workspace_id","idempotency_key");--> statement-breakpoint
CREATE INDEX "approvals_pending" ON "approvals" USING btree ("workspace_id") WHERE status = 'pending';--> statement-breakpoint
CREATE INDEX "approvals_pending_by_age" ON "approvals" USING btree ("created_at") WHERE status = 'pending';--> statement-breakpoint
CREATE INDEX "memories_by_workspace" ON "memories" USING btree ("workspace_id","seq");--> statement-breakpoint
CREATE INDEX "memories_global" ON "memories" USING btree ("org_id","seq") WHERE scope = 'GLOBAL';--> statement-breakpoint
CREATE INDEX "memory_index_grams" ON "memory_index" USING gin ("grams") WITH (gin_pending_list_limit=256);--> statement-breakpoint
CREATE INDEX "stored_values_by_expiry" ON "stored_values" USING btree ("expires_at") WHERE expires_at is not null;--> statement-breakpoint
CREATE INDEX "tokens_by_owner" ON "tokens" USING btree ("org_id","workspace_id");--> statement-breakpoint
CREATE UNIQUE INDEX "activity_by_id" ON "activity" USING btree ("id");--> statement-breakpoint
CREATE INDEX "activity_by_age" ON "activity" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "activity_by_type" ON "activity" USING btree ("workspace_id","activity_type","seq");--> statement-breakpoint
CREATE INDEX "activity_by_source" ON "activity" USING btree ("workspace_id","source_id","seq") WHERE source_id <> workspace_id;--> statement-breakpoint
CREATE INDEX "activity_by_target" ON "activity" USING btree ("workspace_id","target_id","seq") WHERE target_id <> workspace_id;--> statement-breakpoint
CREATE INDEX "activity_inbox_without_task" ON "activity" USING btree ("workspace_id","seq") WHERE in_inbox and task_id is null;--> statement-breakpoint
CREATE INDEX "audit_log_by_org" ON "audit_log" USING btree ("org_id","seq");--> statement-breakpoint
CREATE UNIQUE INDEX "orgs_one_default" ON "orgs" USING btree ("is_default") WHERE is_default;--> statement-breakpoint
CREATE UNIQUE INDEX "delegations_by_name" ON "delegations" USING btree ("source_id","delegation_id");--> statement-breakpoint
CREATE UNIQUE INDEX "delegations_by_key" ON "delegations" USING btree ("source_id","idempotency_key") WHERE idempotency_key is not null;--> statement-breakpoint
CREATE INDEX "delegations_by_source" ON "delegations" USING btree ("source_id","seq");--> statement-breakpoint
CREATE INDEX "delegations_by_task" ON "delegations" USING btree ("task_id");--> statement-breakpoint
CREATE INDEX "delegations_by_end" ON "delegations" USING btree ("ended_at") WHERE ended_at is not null;--> statement-breakpoint
CREATE INDEX "delegations_only_recorded" ON "delegations" USING btree ("created_at") WHERE ended_at is null and task_id is null;--> statement-breakpoint
CREATE INDEX "tasks_by_org" ON "tasks" USING btree ("org_id","seq");--> statement-breakpoint
CREATE INDEX "tasks_by_target" ON "tasks" USING btree ("target_id","seq");--> statement-breakpoint
CREATE INDEX "tasks_by_parent" ON "tasks" USING btree ("parent_id") WHERE parent_id is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "tasks_by_message" ON "tasks" USING btree ("dedupe_key") WHERE dedupe_key is not null;--> statement-breakpoint
CREATE INDEX "tasks_by_remote_task" ON "tasks" USING btree ("target_id","remote_task_id") WHERE remote_task_id is not null;--> statement-breakpoint
CREATE INDEX "tasks_by_context" ON "tasks" USING btree ("target_id","context_id","seq") WHERE door = 'standard';--> statement-breakpoint
CREATE INDEX "tasks_by_remote_context" ON "tasks" USING btree ("target_id","context_id") WHERE remote_context_id <> context_id;--> statement-breakpoint
CREATE INDEX "tasks_waiting" ON "tasks" USING btree ("target_id","seq") WHERE state = 'submitted';--> statement-breakpoint
CREATE INDEX "tasks_fetched" ON "tasks" USING btree ("target_id","seq") WHERE state = 'working' and delivery = 'poll' and leases is null;--> statement-breakpoint
CREATE INDEX "tasks_leased" ON "tasks" USING btree ("target_id","context_id") WHERE state = 'working' and leases is not null;--> statement-breakpoint
CREATE INDEX "tasks_due" ON "tasks" USING btree ("due_at") WHERE due_at is not null;--> statement-breakpoint
CREATE INDEX "tasks_by_deadline" ON "tasks" USING btree ("deadline_at") WHERE ended_at is null;--> statement-breakpoint
CREATE INDEX "tasks_in_flight" ON "tasks" USING btree ("replica_id") WHERE replica_id is not null;--> statement-breakpoint
CREATE INDEX "tasks_by_end" ON "tasks" USING btree ("ended_at") WHERE ended_at is not null;--> statement-breakpoint
CREATE INDEX "events_by_org" ON "events" USING btree ("org_id","seq");--> statement-breakpoint
CREATE INDEX "events_by_workspace" ON "events" USING btree ("org_id","workspace_id","seq");--> statement-breakpoint
CREATE INDEX "events_by_age" ON "events" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "workspaces_in_order" ON "workspaces" USING btree ("org_id","seq");--> statement-breakpoint
CREATE INDEX "workspaces_by_parent" ON "workspaces" USING btree ("parent_id","org_id");--> statement-breakpoint
CREATE INDEX "workspaces_by_silence" ON "workspaces" USING btree ((runtime = 'external'),"last_seen_at") WHERE status in ('online', 'degraded');--> statement-breakpoint
CREATE INDEX "workspaces_to_probe" ON "workspaces" USING btree ("next_probe_at") WHERE next_probe_at is not null;--> statement-breakpoint
CREATE POLICY "tenant" ON "approvals" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "approvals" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "configs" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "files" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "memories" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "stored_values" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "stored_values" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "secrets" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "tokens" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "tokens" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
CREATE POLICY "tenant_read" ON "activity" AS PERMISSIVE FOR SELECT TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant_append" ON "activity" AS PERMISSIVE FOR INSERT TO public WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant_erase" ON "activity" AS PERMISSIVE FOR DELETE TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "activity" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "feeds" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant_read" ON "audit_log" AS PERMISSIVE FOR SELECT TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant_append" ON "audit_log" AS PERMISSIVE FOR INSERT TO public WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "orgs" AS PERMISSIVE FOR ALL TO public USING (id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "orgs" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "delegations" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "delegations" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "exchanges" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "task_updates" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "task_webhooks" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "tasks" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "tasks" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
CREATE POLICY "tenant_read" ON "events" AS PERMISSIVE FOR SELECT TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant_append" ON "events" AS PERMISSIVE FOR INSERT TO public WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant_erase" ON "events" AS PERMISSIVE FOR DELETE TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "events" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "uploads" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "workspaces" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "workspaces" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');