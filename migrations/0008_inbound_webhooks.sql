CREATE TABLE "inbound_deliveries" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"org_id" uuid NOT NULL,
	"webhook_id" uuid NOT NULL,
	"seq" bigint GENERATED ALWAYS AS IDENTITY (sequence name "inbound_deliveries_seq_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"status" text NOT NULL,
	"via" text NOT NULL,
	"event" text,
	"reason" text,
	"task_id" uuid,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "inbound_deliveries" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "inbound_webhooks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"name" text NOT NULL,
	"prompt" text NOT NULL,
	"fields" text,
	"enabled" boolean NOT NULL,
	"sealed_secret" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "inbound_webhooks_in_org" UNIQUE("id","org_id")
);
--> statement-breakpoint
ALTER TABLE "inbound_webhooks" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "inbound_deliveries" ADD CONSTRAINT "inbound_deliveries_webhook" FOREIGN KEY ("webhook_id","org_id") REFERENCES "public"."inbound_webhooks"("id","org_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "inbound_webhooks" ADD CONSTRAINT "inbound_webhooks_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "inbound_deliveries_by_webhook" ON "inbound_deliveries" USING btree ("webhook_id","seq");--> statement-breakpoint
CREATE INDEX "inbound_webhooks_by_workspace" ON "inbound_webhooks" USING btree ("workspace_id");--> statement-breakpoint
CREATE POLICY "tenant" ON "inbound_deliveries" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "inbound_webhooks" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "system_read" ON "inbound_webhooks" AS PERMISSIVE FOR SELECT TO public USING ((select current_setting('flotilla.system', true)) = 'on');--> statement-breakpoint
ALTER TABLE "inbound_webhooks" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "inbound_deliveries" FORCE ROW LEVEL SECURITY;
