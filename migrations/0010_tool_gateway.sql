CREATE TABLE "tool_policies" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"rules" json NOT NULL,
	CONSTRAINT "tool_policies_pkey" PRIMARY KEY("org_id","workspace_id")
);
--> statement-breakpoint
ALTER TABLE "tool_policies" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "tool_servers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"org_id" uuid NOT NULL,
	"name" text NOT NULL,
	"workspace_id" uuid,
	"sealed" text,
	"masked_url" text,
	"header_names" text[] NOT NULL,
	"timeout_secs" integer NOT NULL,
	"enabled" boolean NOT NULL,
	"revision" integer DEFAULT 1 NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "tool_servers_by_name" UNIQUE("org_id","name")
);
--> statement-breakpoint
ALTER TABLE "tool_servers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "approvals" ADD COLUMN "tool" text;--> statement-breakpoint
ALTER TABLE "approvals" ADD COLUMN "call_key" text;--> statement-breakpoint
ALTER TABLE "tool_policies" ADD CONSTRAINT "tool_policies_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tool_servers" ADD CONSTRAINT "tool_servers_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tool_servers" ADD CONSTRAINT "tool_servers_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "approvals_by_call" ON "approvals" USING btree ("workspace_id","call_key") WHERE call_key is not null;--> statement-breakpoint
CREATE POLICY "tenant" ON "tool_policies" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "tool_servers" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
ALTER TABLE "tool_policies" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "tool_servers" FORCE ROW LEVEL SECURITY;
