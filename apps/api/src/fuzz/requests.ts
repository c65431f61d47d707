import { gunzipSync, gzipSync } from "node:zlib";
import { asJson } from "@flotilla/protocol";
import fc, { type Arbitrary } from "fast-check";
import type { Operation, Parameter } from "../docs/openapi.ts";
import { fromSchema, idFor, type Known, parameterText } from "./from-schema.ts";
import { anyForm, MULTIPART_TYPE } from "./multipart.ts";
import type { RpcMethod } from "./rpc-calls.ts";
import { damaged, nearly } from "./spoil.ts";
import { anyText, numberText, toJsonText, urlText, weighted } from "./values.ts";

type Pair = [name: string, value: string];

/** A request as it goes on the wire, where a name may come twice and a path may be badly encoded. */
export interface WireRequest {
  method: string;
  path: string;
  headers: Pair[];
  body?: Buffer;
  /** Whose credential it carries. */
  as: string;
}

/** An operation of the OpenAPI document, or one JSON-RPC method behind it. */
export interface Target {
  method: string;
  path: string;
  operation: Operation;
  rpc?: RpcMethod;
  /** The parts of one request that succeeds. */
  example: { params: object; query: object; headers: object; body?: unknown };
  /** The credential that it is meant for. */
  rightful: string;
}

/** Headers by the name of whoever they prove. */
export type Credentials = Record<string, Record<string, string>>;

// Node answers 431 for more, before any of our code runs.
const LONGEST_HEAD = 15_000;

/** Headers that any route may read, and that the document therefore lists for none. */
const COMMON_HEADERS = [
  ...["Authorization", "Cookie", "Origin", "Host", "Accept", "Content-Type", "Content-Encoding", "If-None-Match"],
  ...["X-Molecule-Org-Id", "X-Workspace-ID", "X-Source-Workspace-Id", "X-Request-Id", "X-Forwarded-For"],
  ...["A2A-Version", "A2A-Extensions", "X-A2A-Extensions", "MCP-Protocol-Version", "traceparent", "tracestate"],
];
const TRACEPARENT = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";

/** Bytes as Node writes them in a header, without those that it refuses to send. */
const asHeaderValue = (text: string): string =>
  Buffer.from(text)
    .toString("latin1")
    .replace(/[^\t -~\x80-\xff]/g, "");

export const headerText: Arbitrary<string> = fc
  .oneof(
    anyText,
    numberText,
    urlText,
    numberText.map((secs) => `wait=${secs}`),
    fc.constantFrom("respond-async", "1.0", "0.3", "*", "text/event-stream", "2026-07-28", TRACEPARENT),
  )
  .map(asHeaderValue);

const encoded = (value: unknown): string =>
  encodeURIComponent((typeof value === "string" ? value : toJsonText(value)).toWellFormed());

const badlyEncoded = fc.constantFrom("%", "%zz", "%E0%A4%A", "%ED%A0%BD", "%C0%AF", "%FF", "%2500", "%2F", "\xe9", "+");
const strayInUrl = fc.oneof(parameterText.map(encoded), badlyEncoded);

/** Values of one parameter: none, one, or in a request that is `spoiled`, several and wrong ones. */
function valuesOf(parameter: Parameter, { example }: Target, known: Known, spoiled: boolean): Arbitrary<Pair[]> {
  const { name, schema, required } = parameter;
  const sample = asJson({ ...{ path: example.params, query: example.query, header: example.headers }[parameter.in] })[
    name
  ];
  const inHeader = parameter.in === "header";
  const fitting = fromSchema(schema, known, { name, example: sample, free: parameterText }).map(encoded);
  const header = fc.oneof(/-ID$/i.test(name) ? idFor(name, known) : headerText, fc.constant(String(sample ?? "")));
  const one = inHeader ? header : fitting;
  const stray = inHeader
    ? headerText
    : fc.oneof(
        strayInUrl,
        fc.tuple(fitting, badlyEncoded).map((both) => both.join("")),
      );
  const values = weighted<string[]>(
    [required || sample !== undefined ? 0 : 12, fc.constant([])],
    [6, fc.tuple(one)],
    [spoiled ? 1 : 0, fc.tuple(stray)],
    [spoiled ? 1 : 0, fc.tuple(one, fc.oneof(one, stray))],
  );
  return values.map((all) => all.map((value): Pair => [name, value]));
}

function bodyOf(
  target: Target,
  known: Known,
  spoiled: boolean,
): Arbitrary<{ type: string; bytes: Buffer } | undefined> {
  const { "application/json": json, "multipart/form-data": form } = target.operation.requestBody?.content ?? {};
  if (form) {
    const whole = anyForm(form.schema.required?.[0] ?? "");
    return (spoiled ? fc.oneof(whole, damaged(whole)) : whole).map((bytes) => ({ type: MULTIPART_TYPE, bytes }));
  }
  if (Buffer.isBuffer(target.example.body)) {
    const whole = fc.constant<Buffer>(target.example.body);
    // Damage to the compressed bytes seldom gets past gzip's own check.
    const badTar = damaged(whole.map((bytes) => gunzipSync(bytes))).map((bytes) => gzipSync(bytes));
    return (spoiled ? fc.oneof(damaged(whole), badTar) : whole).map((bytes) => ({ type: "application/gzip", bytes }));
  }
  if (!json) return fc.constant(undefined);
  const valid = target.rpc?.body ?? fromSchema(json.schema, known, { example: target.example.body });
  const text = (spoiled ? nearly(valid) : valid).map(toJsonText);
  const whole = weighted(
    [12, text.map((each) => Buffer.from(each))],
    [1, text.map((each) => Buffer.from(`\uFEFF${each}`, "utf16le"))],
  );
  return weighted([12, whole], [spoiled ? 1 : 0, damaged(whole)]).map((bytes) => ({ type: "application/json", bytes }));
}

function requestsOf(target: Target, known: Known, credentials: Credentials, spoiled: boolean): Arbitrary<WireRequest> {
  const pairsIn = (where: Parameter["in"]): Arbitrary<Pair[]> => {
    const parameters = target.operation.parameters.filter((parameter) => parameter.in === where);
    return fc.tuple(...parameters.map((each) => valuesOf(each, target, known, spoiled))).map((lists) => lists.flat());
  };
  const strayHeader = fc.tuple(fc.constantFrom(...COMMON_HEADERS), headerText);
  const strayQuery = fc.tuple(fc.oneof(fc.constantFrom("org_id", "A2A-Version"), strayInUrl), strayInUrl);
  const seldom = (pair: Arbitrary<Pair>): Arbitrary<Pair[]> =>
    weighted<Pair[]>([4, fc.constant([])], [spoiled ? 1 : 0, fc.tuple(pair)]);
  return fc
    .record({
      params: pairsIn("path"),
      query: fc.tuple(pairsIn("query"), seldom(strayQuery)).map((lists) => lists.flat()),
      headers: fc.tuple(pairsIn("header"), seldom(strayHeader)).map((lists) => lists.flat()),
      body: bodyOf(target, known, spoiled),
      as: weighted([4, fc.constant(target.rightful)], [1, fc.constantFrom(...Object.keys(credentials))]),
    })
    .map(({ params, query, headers, body, as }) => {
      const path = target.path.replace(/\{(\w+)\}/g, (_, name) => Object.fromEntries(params)[name] ?? "");
      const search = query.map((pair) => pair.join("=")).join("&");
      const usual = { ...credentials[as], ...target.rpc?.headers, ...(body && { "Content-Type": body.type }) };
      return {
        method: target.method,
        path: search ? `${path}?${search}` : path,
        headers: [...headers.filter(([, value]) => value !== ""), ...Object.entries(usual)],
        body: body?.bytes,
        as,
      };
    })
    .filter(({ path, headers }) => path.length + String(headers).length < LONGEST_HEAD);
}

/** Requests to one target: half fit its schemas, and half are wrong in a place or two. */
export const requestsTo = (target: Target, known: Known, credentials: Credentials): Arbitrary<WireRequest> =>
  fc.oneof(requestsOf(target, known, credentials, false), requestsOf(target, known, credentials, true));
