import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from "pino";

const REDACTED = "[redacted]";
const SECRET_KEYS = ["authorization", "cookie", "token", "auth_token", "admin_token", "password", "secrets"];
const DEEPEST_CAUSE = 4;

/** A shorter value could be an ordinary word, and hiding that would garble the log. */
const SHORTEST_HIDDEN = 12;

/** These work on a finished line of JSON, so none may take in a closing quote. */
const SECRET_SHAPES = [
  /(Bearer )[\w.~+/=-]{16,}/gi,
  /(:\/\/[^\s"\\/:@]*:)[^\s"\\/]+(?=@)/g,
  /(\\nparams: )(?:[^"\\]|\\.)*/g,
];

export interface LoggerOptions {
  level: string;
  /** Values that must not appear, wherever a caller puts them. */
  secrets: readonly string[];
}

/** JSON lines on standard error. Callers log no secrets; what is hidden here is a second fence. */
export function createLogger({ level, secrets }: LoggerOptions, stream: DestinationStream = standardError()): Logger {
  const hidden = secrets
    .filter((secret) => secret.length >= SHORTEST_HIDDEN)
    .map((secret) => JSON.stringify(secret).slice(1, -1));
  const scrub = (line: string): string => {
    const plain = hidden.reduce((text, secret) => text.replaceAll(secret, REDACTED), line);
    return SECRET_SHAPES.reduce((text, shape) => text.replace(shape, `$1${REDACTED}`), plain);
  };

  return pino(
    {
      level,
      base: undefined,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      redact: { paths: [...SECRET_KEYS, "headers.authorization", "headers.cookie"], censor: REDACTED },
      hooks: { streamWrite: scrub },
    },
    stream,
  );
}

/** Copies known fields only: database errors carry the query's values in `params`, `parameters` and `detail`. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return error;
  return {
    type: error.constructor.name,
    message: error.message,
    code: (error as NodeJS.ErrnoException).code,
    stack: error.stack,
    cause: error.cause instanceof Error && depth < DEEPEST_CAUSE ? describeError(error.cause, depth + 1) : undefined,
  };
}

/** The `info` lines of one turn of the event loop share a write. Any other goes out at once, so no crash hides its cause. */
function standardError(): DestinationStream {
  // A closed terminal must not take the server down.
  const stream = destination({ dest: 2, sync: true }).on("error", () => {});
  let held = "";
  const flush = (): void => {
    if (held !== "") stream.write(held);
    held = "";
  };
  process.once("exit", flush);
  return {
    write(line) {
      const first = held === "";
      held += line;
      if (!line.startsWith('{"level":"info"')) flush();
      else if (first) setImmediate(flush);
    },
  };
}
