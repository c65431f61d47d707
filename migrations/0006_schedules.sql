CREATE TABLE "schedule_runs" (
	"org_id" uuid NOT NULL,
	"schedule_id" uuid NOT NULL,
	"entry" bigint NOT NULL,
	"task_id" uuid,
	"status" text NOT NULL,
	"error" text NOT NULL,
	"request" text NOT NULL,
	"started_at" timestamp with time zone DEFAULT now() NOT NULL,
	"ended_at" timestamp with time zone,
	CONSTRAINT "schedule_runs_pkey" PRIMARY KEY("schedule_id","entry")
);
--> statement-breakpoint
ALTER TABLE "schedule_runs" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "schedules" (
	"id" uuid PRIMARY KEY NOT NULL,
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "schedules_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"routine_id" text,
	"made_by" text NOT NULL,
	"chain_depth" integer NOT NULL,
	"name" text NOT NULL,
	"cron_expr" text NOT NULL,
	"interval_secs" integer,
	"run_at" timestamp with time zone,
	"timezone" text NOT NULL,
	"prompt" text NOT NULL,
	"enabled" boolean NOT NULL,
	"max_chain" integer NOT NULL,
	"revision" bigint DEFAULT 0 NOT NULL,
	"next_run_at" timestamp with time zone,
	"waiting_since" timestamp with time zone,
	"recheck_at" timestamp with time zone,
	"may_follow_up" boolean DEFAULT false NOT NULL,
	"last_task_id" uuid,
	"last_run_at" timestamp with time zone,
	"run_count" bigint DEFAULT 0 NOT NULL,
	"last_status" text DEFAULT '' NOT NULL,
	"last_error" text DEFAULT '' NOT NULL,
	"last_entry" bigint DEFAULT 0 NOT NULL,
	"empty_answers" bigint DEFAULT 0 NOT NULL,
	"skips" bigint DEFAULT 0 NOT NULL,
	"waits_lost" bigint DEFAULT 0 NOT NULL,
	"skip_logged_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "schedules_in_org" UNIQUE("id","org_id")
);
--> statement-breakpoint
ALTER TABLE "schedules" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "schedule_runs" ADD CONSTRAINT "schedule_runs_schedule" FOREIGN KEY ("schedule_id","org_id") REFERENCES "public"."schedules"("id","org_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "schedules" ADD CONSTRAINT "schedules_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "schedule_runs_open" ON "schedule_runs" USING btree ("task_id") WHERE ended_at is null;--> statement-breakpoint
CREATE INDEX "schedules_by_workspace" ON "schedules" USING btree ("workspace_id","seq");--> statement-breakpoint
CREATE UNIQUE INDEX "schedules_by_routine" ON "schedules" USING btree ("workspace_id","routine_id") WHERE routine_id is not null;--> statement-breakpoint
CREATE INDEX "schedules_due" ON "schedules" USING btree (least(next_run_at, recheck_at));--> statement-breakpoint
CREATE INDEX "schedules_due_in_org" ON "schedules" USING btree ("org_id",least(next_run_at, recheck_at));--> statement-breakpoint
CREATE INDEX "schedules_spent" ON "schedules" USING btree ("last_run_at") WHERE run_at is not null and next_run_at is null and routine_id is null;--> statement-breakpoint
CREATE POLICY "tenant" ON "schedule_runs" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "schedules" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "schedules" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
ALTER TABLE "schedules" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "schedule_runs" FORCE ROW LEVEL SECURITY;
