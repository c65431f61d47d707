CREATE TABLE "alert_deliveries" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"org_id" uuid NOT NULL,
	"webhook_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "alert_deliveries_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"event" text NOT NULL,
	"workspace_id" uuid,
	"data" json NOT NULL,
	"state" text NOT NULL,
	"tries" integer DEFAULT 0 NOT NULL,
	"last_status" integer,
	"reason" text,
	"next_try_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"ended_at" timestamp with time zone
);
--> statement-breakpoint
ALTER TABLE "alert_deliveries" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "org_webhooks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"org_id" uuid NOT NULL,
	"name" text NOT NULL,
	"events" text[] NOT NULL,
	"format" text NOT NULL,
	"sealed" text NOT NULL,
	"masked_url" text NOT NULL,
	"old_secret_expires_at" timestamp with time zone,
	"enabled" boolean DEFAULT true NOT NULL,
	"disabled_reason" text,
	"quiet_until" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "org_webhooks_in_org" UNIQUE("org_id","id")
);
--> statement-breakpoint
ALTER TABLE "org_webhooks" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "ping_budgets" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"enabled" boolean NOT NULL,
	"capacity" integer NOT NULL,
	"refill_secs" integer NOT NULL,
	"full_at" timestamp with time zone NOT NULL,
	CONSTRAINT "ping_budgets_pkey" PRIMARY KEY("org_id","workspace_id")
);
--> statement-breakpoint
ALTER TABLE "ping_budgets" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "alert_deliveries" ADD CONSTRAINT "alert_deliveries_webhook" FOREIGN KEY ("org_id","webhook_id") REFERENCES "public"."org_webhooks"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "org_webhooks" ADD CONSTRAINT "org_webhooks_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ping_budgets" ADD CONSTRAINT "ping_budgets_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "alert_deliveries_in_order" ON "alert_deliveries" USING btree ("webhook_id","seq");--> statement-breakpoint
CREATE INDEX "alert_deliveries_by_state" ON "alert_deliveries" USING btree ("webhook_id","state","seq");--> statement-breakpoint
CREATE INDEX "alert_deliveries_by_workspace" ON "alert_deliveries" USING btree ("workspace_id");--> statement-breakpoint
CREATE INDEX "alert_deliveries_by_end" ON "alert_deliveries" USING btree ("ended_at") WHERE ended_at is not null;--> statement-breakpoint
CREATE POLICY "tenant" ON "alert_deliveries" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "alert_deliveries" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
CREATE POLICY "tenant" ON "org_webhooks" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "ping_budgets" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
ALTER TABLE "alert_deliveries" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "org_webhooks" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "ping_budgets" FORCE ROW LEVEL SECURITY;
