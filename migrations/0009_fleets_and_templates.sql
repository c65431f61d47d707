CREATE TABLE "fleet_members" (
	"org_id" uuid NOT NULL,
	"workspace_id" uuid NOT NULL,
	"fleet" text,
	"declared" text NOT NULL,
	CONSTRAINT "fleet_members_pkey" PRIMARY KEY("workspace_id")
);
--> statement-breakpoint
ALTER TABLE "fleet_members" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "templates" (
	"org_id" uuid NOT NULL,
	"id" text NOT NULL,
	"name" text NOT NULL,
	"settings" json NOT NULL,
	"files" json NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "templates_pkey" PRIMARY KEY("org_id","id")
);
--> statement-breakpoint
ALTER TABLE "templates" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "fleet_members" ADD CONSTRAINT "fleet_members_workspace" FOREIGN KEY ("org_id","workspace_id") REFERENCES "public"."workspaces"("org_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "templates" ADD CONSTRAINT "templates_org_id_orgs_id_fk" FOREIGN KEY ("org_id") REFERENCES "public"."orgs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "fleet_members_by_fleet" ON "fleet_members" USING btree ("org_id","fleet");--> statement-breakpoint
CREATE POLICY "tenant" ON "fleet_members" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
CREATE POLICY "tenant" ON "templates" AS PERMISSIVE FOR ALL TO public USING (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid)) WITH CHECK (org_id = (select nullif(current_setting('flotilla.org_id', true), '')::uuid));--> statement-breakpoint
ALTER TABLE "fleet_members" FORCE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "templates" FORCE ROW LEVEL SECURITY;
