CREATE INDEX "activity_from_people" ON "activity" USING btree ("workspace_id","activity_type","seq") WHERE source_id is null and coalesce(kind, 'canvas_user') = 'canvas_user';--> statement-breakpoint
CREATE INDEX "tasks_by_source" ON "tasks" USING btree ("source_id","seq") WHERE source_id is not null;--> statement-breakpoint
CREATE INDEX "tasks_from_people" ON "tasks" USING btree ("target_id","seq") WHERE kind = 'canvas_user';--> statement-breakpoint
CREATE INDEX "tasks_gone_wrong" ON "tasks" USING btree ("org_id","state","seq") WHERE state in ('failed', 'canceled', 'rejected');--> statement-breakpoint
CREATE INDEX "workspaces_enrolling" ON "workspaces" USING btree ("org_id") WHERE enrollment_open_until is not null;--> statement-breakpoint
-- A message of a kilobyte with its answer is over the default, and compressing such rows costs more than it saves.
ALTER TABLE "tasks" SET (toast_tuple_target = 4080);--> statement-breakpoint
ALTER TABLE "activity" SET (toast_tuple_target = 4080);
