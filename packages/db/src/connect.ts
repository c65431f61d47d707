import postgres, { type Options, type Sql } from "postgres";
import { cannotUse, StartupError } from "./errors.ts";

const PLAIN_ROLE = "flotilla_app";
const PROTOCOL_VIOLATION = "08P01";
const OLDEST_SERVER = 150_000;
// Another replica was creating or granting the same role at that moment.
const LOST_RACE = new Set(["42710", "23505", "XX000"]);

export interface ConnectionSettings {
  url: string;
  listenUrl?: string;
  preparedStatements: boolean;
}

export type Connect = (options: Options<Record<string, never>>, url?: string) => Sql;

/**
 * Checks the server, and gives a way to open pools on it. Row-level security does not bind a superuser, so a login
 * that could bypass it is swapped for a plain role on every connection.
 */
export async function prepareConnections(settings: ConnectionSettings): Promise<{ connect: Connect; role?: string }> {
  const base = { prepare: settings.preparedStatements, connect_timeout: 5, onnotice: () => {} };
  const probe = postgres(settings.url, { ...base, prepare: false, max: 1 });
  try {
    const [login] = await probe<{ version: number; encoding: string; privileged: boolean }[]>`
      select current_setting('server_version_num')::int as version, current_setting('server_encoding') as encoding,
             rolsuper or rolbypassrls as privileged
      from pg_roles where rolname = current_user`;
    if (!login || login.version < OLDEST_SERVER) throw new StartupError("DATABASE_URL must name Postgres 15 or later.");
    if (login.encoding !== "UTF8") {
      throw new StartupError(`DATABASE_URL names a database in ${login.encoding}. Create it with ENCODING 'UTF8'.`);
    }
    const role = login.privileged ? await plainRole(probe) : undefined;
    const connection = { application_name: "flotilla", TimeZone: "UTC", ...(role && { role }) };
    const connect: Connect = (options, url = settings.url) => postgres(url, { ...base, connection, ...options });
    if (role) await confirmRole(connect({ prepare: false, max: 1 }), role);
    if (settings.listenUrl) await confirmListenUrl(connect({ prepare: false, max: 1 }, settings.listenUrl));
    return { role, connect };
  } finally {
    await probe.end({ timeout: 1 });
  }
}

/** The job queue uses it first, and its failure there would be blamed on the other URL. */
async function confirmListenUrl(sql: Sql): Promise<void> {
  try {
    await sql`select`;
  } catch (error) {
    throw cannotUse(error, "DATABASE_LISTEN_URL");
  } finally {
    await sql.end({ timeout: 1 });
  }
}

/** A pooler refuses the choice of a role, or drops it without a word, which would leave row-level security off. */
async function confirmRole(sql: Sql, role: string): Promise<void> {
  try {
    const [row] = await sql`select current_user as name`;
    if (row?.name === role) return;
  } catch (error) {
    if (!(error instanceof postgres.PostgresError) || error.code !== PROTOCOL_VIOLATION) throw error;
  } finally {
    await sql.end({ timeout: 1 });
  }
  throw new StartupError(
    "DATABASE_URL logs in through a pooler as a role that bypasses row-level security. Use a plain role that owns the database.",
  );
}

/** The role that owns our tables, if a plain login has made them already. Otherwise one of our own. */
async function plainRole(sql: Sql): Promise<string> {
  const [owner] = await sql<{ rolname: string }[]>`
    select rolname from pg_class join pg_roles on pg_roles.oid = relowner
    where pg_class.oid = to_regclass('flotilla_migrations') and not (rolsuper or rolbypassrls)`;
  if (owner) return owner.rolname;
  await providePlainRole(sql);
  return PLAIN_ROLE;
}

async function providePlainRole(sql: Sql, triesLeft = 5): Promise<void> {
  try {
    await sql.unsafe(`do $$ begin
      if to_regrole('${PLAIN_ROLE}') is null then create role ${PLAIN_ROLE} nologin; end if;
      if not pg_has_role('${PLAIN_ROLE}', 'member') then grant ${PLAIN_ROLE} to current_user; end if;
      if not has_database_privilege('${PLAIN_ROLE}', current_database(), 'create') then
        execute format('grant create on database %I to ${PLAIN_ROLE}', current_database());
        grant usage, create on schema public to ${PLAIN_ROLE};
      end if;
    end $$`);
  } catch (error) {
    if (!(error instanceof postgres.PostgresError)) throw error;
    if (LOST_RACE.has(error.code) && triesLeft > 1) return providePlainRole(sql, triesLeft - 1);
    throw new StartupError(
      "DATABASE_URL logs in as a role that bypasses row-level security. Use a plain role that owns the database.",
    );
  }
}
