CREATE TABLE "plugin_parts" (
	"org_id" uuid NOT NULL,
	"version_id" uuid NOT NULL,
	"seq" integer NOT NULL,
	"content" "bytea" NOT NULL,
	CONSTRAINT "plugin_parts_pkey" PRIMARY KEY("version_id","seq")
);
--> statement-breakpoint
ALTER TABLE "plugin_parts" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "plugin_versions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"org_id" uuid NOT NULL,
	"workspace_id" uuid,
	"source" text,
	"name" text NOT NULL,
	"version" text NOT NULL,
	"listing" json NOT NULL,
	"skipped" json NOT NULL,
	"content_hash" text NOT NULL,
	"manifest_hash" text NOT NULL,
	"fingerprint" text NOT NULL,
	"size" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"removed_at" timestamp with time zone,
	CONSTRAINT "plugin_versions_in_org" UNIQUE("org_id","id")
);
--> statement-breakpoint
ALTER TABLE "plugin_versions" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "workspace_plugins" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"name" text NOT NULL,
	"source" text NOT NULL,
	"version_id" uuid NOT NULL,
	CONSTRAINT "workspace_plugins_pkey" PRIMARY KEY("workspace_id","name")
);
--> statement-breakpoint
ALTER TABLE "workspace_plugins" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "plugin_parts" ADD CONSTRAINT "plugin_parts_version" FOREIGN KEY ("org_id","version_id") REFERENCES "public"."plugin_versions"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "plugin_versions" ADD CONSTRAINT "plugin_versions_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "plugin_versions" ADD CONSTRAINT "plugin_versions_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workspace_plugins" ADD CONSTRAINT "workspace_plugins_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workspace_plugins" ADD CONSTRAINT "workspace_plugins_version" FOREIGN KEY ("org_id","version_id") REFERENCES "public"."plugin_versions"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "plugin_versions_published" ON "plugin_versions" USING btree ("org_id","name","version") WHERE workspace_id is null;--> statement-breakpoint
CREATE UNIQUE INDEX "plugin_versions_fetched" ON "plugin_versions" USING btree ("workspace_id","source");--> statement-breakpoint
CREATE INDEX "workspace_plugins_by_version" ON "workspace_plugins" USING btree ("version_id");--> statement-breakpoint
CREATE POLICY "tenant" ON "plugin_parts" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "plugin_versions" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "workspace_plugins" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
ALTER TABLE "plugin_parts" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "plugin_versions" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "workspace_plugins" FORCE ROW LEVEL SECURITY;
