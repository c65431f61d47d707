-- Replicas remember tokens until this rings, so it must ring for every change, also one that an operator makes by hand.
CREATE FUNCTION "ring_credentials"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('flotilla', json_build_object('kind', 'credentials', 'org', old.org_id)::text);
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER "tokens_ring"
AFTER DELETE OR UPDATE OF "org_id", "workspace_id", "scope", "hash", "name", "workspace_ids", "expires_at", "revoked_at", "revoked_by_removal"
ON "tokens" FOR EACH ROW EXECUTE FUNCTION "ring_credentials"();
