import { DrizzleQueryError } from "drizzle-orm";
import postgres from "postgres";

/** The server cannot start. The message is one line, and safe to print. */
export class StartupError extends Error {
  override readonly name = "StartupError";
}

// Connection, resources, operator intervention, authorisation, a missing database, a read-only standby, and a
// transaction that was ended for sitting idle.
const OUTAGE_STATES = /^(?:08|53|57|28|3D|25006|25P03)/;
// Only these classes are known to keep bound values out of their messages.
const STATES_WITH_SAFE_MESSAGES = /^(?:08|0A|23|25|28|3D|40|42|53|55|57)/;

/** A failed query, stripped of its SQL and bound values so that it can be logged. */
export class DatabaseError extends Error {
  override readonly name = "DatabaseError";

  constructor(
    readonly code: string,
    message: string,
    /** The database could not be used at all, and a write may or may not have been committed. */
    readonly unavailable: boolean,
  ) {
    super(message);
  }

  /** The transaction lost a race and was rolled back, so running it again is safe. */
  get retryable(): boolean {
    return this.code === "40P01" || this.code === "40001";
  }
}

export const noAnswer = (): DatabaseError => new DatabaseError("NO_ANSWER", "the database does not answer", true);

/** Turns anything that the driver threw into a `DatabaseError`. */
export function toDatabaseError(thrown: unknown): DatabaseError {
  if (thrown instanceof DatabaseError) return thrown;
  const error = thrown instanceof DrizzleQueryError ? thrown.cause : thrown;
  if (error instanceof postgres.PostgresError) {
    const message = STATES_WITH_SAFE_MESSAGES.test(error.code) ? error.message : `failed in ${error.routine}`;
    return new DatabaseError(error.code, message, OUTAGE_STATES.test(error.code));
  }
  const code = error instanceof Error && "code" in error ? String(error.code) : "UNKNOWN";
  const ourFault =
    code === "UNKNOWN" || code.startsWith("ERR_") || code === "UNDEFINED_VALUE" || code === "MAX_PARAMETERS_EXCEEDED";
  return new DatabaseError(
    code,
    ourFault ? "the query could not be sent" : `no usable connection (${code})`,
    !ourFault,
  );
}

export const isQueryError = (thrown: unknown): boolean => thrown instanceof DrizzleQueryError;

export const isOutage = (error: unknown): error is DatabaseError => error instanceof DatabaseError && error.unavailable;

const REACH = "check that Postgres is running at that host and port";
const REMEDIES: Record<string, string> = {
  ECONNREFUSED: REACH,
  CONNECT_TIMEOUT: REACH,
  ENOTFOUND: "check its host name",
  SSL_NOT_SUPPORTED: "that Postgres has no TLS, so turn it on there or drop `sslmode`",
  "42501": "make the role the database's owner",
};

/** Why a start or a command cannot go on with the database that a setting names. */
export function cannotUse(
  thrown: unknown,
  setting: "DATABASE_URL" | "DATABASE_LISTEN_URL" = "DATABASE_URL",
): StartupError {
  const { code, message } = toDatabaseError(thrown);
  return new StartupError(
    `Cannot use the database (${setting}): ${message}${REMEDIES[code] ? `; ${REMEDIES[code]}` : ""}.`,
  );
}
