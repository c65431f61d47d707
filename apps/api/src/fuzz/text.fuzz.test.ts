import { posix } from "node:path";
import { runInNewContext } from "node:vm";
import { StartupError } from "@flotilla/db";
import {
  ActivityQuery,
  cleanJsonText,
  cleanText,
  decodeText,
  limits,
  MemoryQuery,
  redactCredentials,
  TaskQuery,
} from "@flotilla/protocol";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseVersion, preferredWait, prefersAsync, readTraceHeaders, timeoutSecs } from "../a2a/headers.ts";
import { createLogger } from "../boot/logger.ts";
import { readSettings } from "../boot/settings.ts";
import { AppError } from "../errors.ts";
import { cleanPath } from "../files/file-path.ts";
import { validate } from "../http/validate.ts";
import { decodeJsonBytes } from "../json/decode.ts";
import { JsonError, JsonOverLimit, parseExact, parseJson, stringifyExact } from "../json/exact-json.ts";
import { checkOutboundUrl, whyRefused } from "../outbound/address-rules.ts";
import { patience, runs } from "./effort.ts";
import { parameterText } from "./from-schema.ts";
import { headerText } from "./requests.ts";
import { damaged } from "./spoil.ts";
import { anyJson, anyText, awkwardPiece, numberText, plainWord, timeText, toJsonText, urlText } from "./values.ts";

const REFUSED = Symbol("refused");

/** What a parser gives, or `REFUSED` for its own error. Any other exception fails the test. */
function attempt(parse, OwnError, naming = /./) {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof OwnError)) throw error;
    expect(error.message).toMatch(naming);
    return REFUSED;
  }
}

const joined = (piece, maxLength = 6) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(""));
const slightlyOff = (text) => fc.oneof(text, damaged(text.map((each) => Buffer.from(each))).map(String));
const holds = (count, ...parts) => fc.assert(fc.property(...parts), runs(count));

describe("JSON", patience, () => {
  const token = fc.oneof(
    numberText,
    awkwardPiece,
    fc.constantFrom(...'{}[],:" ', "null", '"a"', '"\\', "e", "+", "01"),
  );
  const texts = fc.oneof(slightlyOff(anyJson.map(toJsonText)), joined(token, 10));

  test("is read exactly when the native parser reads it, and to the same value", () => {
    holds(2000, texts, (text) => {
      fc.pre(attempt(() => parseJson(text), JsonError) !== REFUSED || !text.includes("[".repeat(50)));
      const native = attempt(() => JSON.stringify(JSON.parse(text)), SyntaxError);
      expect(attempt(() => JSON.stringify(parseJson(text)), JsonError)).toBe(native);
      expect(attempt(() => JSON.stringify(JSON.parse(stringifyExact(parseExact(text)))), JsonError)).toBe(native);
    });
  });

  test("is refused for its depth exactly when it is too deep", () => {
    holds(200, fc.integer({ min: 60, max: 68 }), anyText, (depth, inner) => {
      const text = `${"[".repeat(depth)}${JSON.stringify(inner)}${"]".repeat(depth)}`;
      expect(attempt(() => parseExact(text), JsonOverLimit) === REFUSED).toBe(depth > limits.jsonNesting);
    });
  });

  test("is cleaned as text just as its strings would be one by one", () => {
    holds(500, fc.array(anyText, { maxLength: 3 }), (strings) => {
      expect(JSON.parse(cleanJsonText(JSON.stringify(strings)))).toEqual(strings.map(cleanText));
    });
  });
});

describe("decoding", patience, () => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  ];

  test("gives back text that opens in ASCII, from any encoding, with or without a mark", () => {
    holds(500, anyText, fc.constantFrom(...encodings), fc.constantFrom("", "\uFEFF"), (rest, encode, mark) => {
      const text = `{ ${rest.toWellFormed()}`;
      expect(decodeText(encode(mark + text))).toBe(text);
    });
  });

  test("gives whole characters or says what to send", () => {
    holds(500, fc.oneof(fc.uint8Array(), damaged(anyText.map(encodings[1]))), (bytes) => {
      const text = attempt(() => decodeJsonBytes(bytes), JsonError, /UTF-8/);
      expect(text === REFUSED || text.isWellFormed()).toBe(true);
    });
  });
});

test("a file path is refused, or stays in its root and has one spelling", patience, () => {
  holds(2000, joined(fc.oneof(fc.constantFrom("/", "/", ".", "..", "c:", "./"), plainWord, anyText)), (path) => {
    const clean = attempt(() => cleanPath(path), AppError, /^path must/);
    if (clean === REFUSED) return;
    expect(posix.resolve("/root", clean)).toBe(`/root/${clean}`);
    expect(cleanPath(clean)).toBe(clean);
  });
});

test.for(Object.entries({ ActivityQuery, MemoryQuery, TaskQuery }))(
  "%s names the filter that it refuses, or gives a page size within bounds",
  patience,
  ([, schema]) => {
    holds(
      500,
      fc.constantFrom(...Object.keys(schema.shape)),
      slightlyOff(fc.oneof(parameterText, timeText)),
      (name, text) => {
        const query = attempt(() => validate(schema, { [name]: text }), AppError, new RegExp(`^${name} `));
        if (query === REFUSED) return;
        expect(Number.isInteger(query.limit) && query.limit >= 1 && query.limit <= 500).toBe(true);
        if (query.before_ts) expect(Date.parse(query.before_ts)).not.toBeNaN();
      },
    );
  },
);

describe("headers", patience, () => {
  const withHeader = (name, value) => ({ env: { incoming: { headers: { [name]: value } } } });
  const withinDeadline = (secs) => secs === undefined || (secs > 0 && secs <= limits.pushDeadlineSecs);

  test("give a wait within the deadline, a version that we speak and a whole trace, or none", () => {
    const trace = fc.constant("00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01");
    holds(1000, slightlyOff(fc.oneof(headerText, trace)), (value) => {
      expect(preferredWait(withHeader("prefer", value))).toSatisfy(withinDeadline);
      const timeout = attempt(() => timeoutSecs(withHeader("x-timeout", value)), AppError, /^X-Timeout/);
      if (timeout !== REFUSED) expect(timeout).toSatisfy(withinDeadline);
      expect(["0.3", "1.0", undefined]).toContain(parseVersion(value));
      expect(readTraceHeaders({ traceparent: value })?.traceparent ?? "").toMatch(/^(?:[0-9a-f-]{55})?$/);
    });
  });

  test("have their preferences found among any others", () => {
    const others = fc.subarray(["return=minimal", "handling=lenient; wait=9", "no-wait=7", "x-respond-async", ""]);
    const space = fc.constantFrom("", " ", "\t");
    holds(
      300,
      others,
      others,
      fc.integer({ min: 1, max: 1800 }),
      space,
      fc.boolean(),
      (before, after, secs, gap, async) => {
        const own = async ? "Respond-Async" : `Wait${gap}=${gap}${secs}`;
        const http = withHeader("prefer", [...before, own, ...after].join(`${gap},${gap}`));
        expect([prefersAsync(http), preferredWait(http)]).toEqual(async ? [true, undefined] : [false, secs]);
      },
    );
  });
});

// These only judge text. Nothing here resolves a name or opens a socket.
describe("address rules", patience, () => {
  const check = (url) => attempt(() => checkOutboundUrl("url", url, false), AppError, /^url /);

  test("judge every spelling of an address as they judge the address", () => {
    const first = fc.oneof(fc.constantFrom(0, 10, 100, 127, 172, 192, 224), fc.nat(255));
    holds(500, fc.tuple(first, fc.nat(255), fc.nat(255), fc.nat(255)), (bytes) => {
      const dotted = bytes.join(".");
      const number = Buffer.from(bytes).readUInt32BE();
      const octal = bytes.map((byte) => `0${byte.toString(8)}`).join(".");
      const spellings = [
        `${dotted}.`,
        number,
        `0x${number.toString(16)}`,
        octal,
        `[::ffff:${dotted}]`,
        `[64:ff9b::${dotted}]`,
      ];
      for (const host of [dotted, ...spellings])
        expect(check(`http://${host}/`) === REFUSED, String(host)).toBe(whyRefused(dotted, false) !== undefined);
    });
  });

  test("pass only what the HTTP client can take", () => {
    const address = slightlyOff(fc.oneof(fc.ipV6(), fc.ipV4Extended()));
    holds(
      1000,
      fc.oneof(
        slightlyOff(urlText),
        address.map((host) => `http://[${host}]`),
      ),
      address,
      (url, ip) => {
        expect(whyRefused(ip, true) ?? "a").toMatch(/^(?:a|not an IP)\b/);
        if (check(url) !== REFUSED)
          expect(new URL(url)).toMatchObject({ protocol: expect.stringMatching(/^https?:$/), username: "" });
      },
    );
  });
});

test("a setting is taken, or refused in one line that names it and does not quote it", patience, () => {
  const key = Buffer.alloc(32, 7).toString("base64");
  const base = { DATABASE_URL: "postgres://db.invalid/flotilla", SECRETS_ENCRYPTION_KEY: key };
  // Whatever it asks the environment for, so that a new setting is covered by itself.
  const names = new Set();
  readSettings(new Proxy(base, { get: (target, name) => names.add(name) && target[name] }));
  expect(names).toContain("PORT");
  const likely = fc.constantFrom(
    "postgres://u:hunter2@a.invalid:1,b.invalid/db",
    `${key},${key}`,
    "[::1]",
    "::1%lo",
    "::ffff:1.2.3.4",
    "true",
    "~/data",
  );
  holds(2000, fc.constantFrom(...names), slightlyOff(fc.oneof(likely, numberText, urlText, anyText)), (name, text) => {
    const oneLine = new RegExp(`^(?!.*(?:hunter2|${key.slice(0, 12)})).*${name}.*$`);
    fc.pre(text.trim() !== "");
    const settings = attempt(() => readSettings({ ...base, [name]: text }), StartupError, oneLine);
    if (settings === REFUSED) return;
    expect(Object.values(settings)).not.toContain(Number.NaN);
    expect(URL.canParse(settings.publicUrl ?? "http://unset.invalid")).toBe(true);
    expect(settings.encryptionKeys.every(({ length }) => length === 32)).toBe(true);
  });
});

describe("redaction", patience, () => {
  const piece = fc.constantFrom(
    ...["TOKEN", "_TOKEN", "API_KEY", "SECRET", "bearer", "Bearer ", "sk-", "ghp_", "xoxb-", "AKIA", "a", "A", "1"],
    ...[
      "-----BEGIN PRIVATE KEY-----",
      "-----END ",
      "-",
      "_",
      "=",
      ":",
      " ",
      "\t",
      "\n",
      '"',
      "'",
      ".",
      "/",
      "://",
      "@",
      "\\",
    ],
  );
  const secret = fc.stringMatching(/^7[A-Za-z0-9]{24}$/);
  const marker = fc.constantFrom("MY_TOKEN=", "API_KEY: ", "password=", "Bearer ", "sk-", "ghp_");

  test("takes a credential out of any prose", () => {
    holds(500, joined(plainWord), marker, secret, anyText, (before, start, value, after) => {
      expect(redactCredentials(`${before} ${start}${value} ${after}`)).not.toContain(value);
    });
  });

  // At this length a linear search takes milliseconds and a quadratic one minutes, so the limit measures no speed.
  test("ends, however its text repeats itself", () => {
    const lines = [];
    const log = createLogger({ level: "info", secrets: [] }, { write: (line) => lines.push(line) });
    holds(60, joined(piece, 2), joined(piece, 3).filter(Boolean), joined(piece, 2), (start, repeated, end) => {
      const text = start + repeated.repeat(500_000 / repeated.length) + end;
      const redact = () => [redactCredentials(text), log.info(text)];
      runInNewContext("redact()", { redact }, { timeout: 30_000 });
      expect(JSON.parse(lines.pop()).level).toBe("info");
    });
  });
});
