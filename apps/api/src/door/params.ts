import { type A2aVersion, isRecord, Text } from "@flotilla/protocol";
import { z } from "zod";
import { type Json, LONGEST_ID } from "../a2a/model.ts";
import { validate } from "../http/validate.ts";
import { ExactNumber } from "../json/exact-json.ts";

// These only check. What travels on is the caller's own JSON, with whatever else it holds.

const AnObject = z.custom<Json>(isRecord, "must be a JSON object");
const Strings = z.array(z.string()).nullish();
const OptionalId = z.string().max(LONGEST_ID).nullish();
const Base64 = z.string().regex(/^[\w+/-]*={0,2}$/, "must be base64");

export const TaskId = Text.min(1);

/** Some protobuf libraries write a whole number as `3.0` or `"3"`. */
export const wholeNumber = (min: number, max = 2 ** 31 - 1) =>
  z.preprocess(
    (value) =>
      value instanceof ExactNumber
        ? Number(value.digits)
        : typeof value === "string" && /^\d+$/.test(value)
          ? Number(value)
          : (value ?? undefined),
    z.int().min(min).max(max).optional(),
  );

export const HistoryLength = wholeNumber(0).optional();

const present = (object: Json, keys: string[]): number => keys.filter((key) => object[key] !== undefined).length;
const partMetadata = { metadata: AnObject.nullish() };

const LegacyFile = z
  .looseObject({
    bytes: Base64.nullish(),
    uri: z.string().nullish(),
    name: z.string().nullish(),
    mimeType: z.string().nullish(),
  })
  .refine(
    (file) => (typeof file.bytes === "string") !== (typeof file.uri === "string"),
    "must have one of bytes and uri",
  );

export const partSchemas: Record<A2aVersion, z.ZodType> = {
  "0.3": z.discriminatedUnion(
    "kind",
    [
      z.looseObject({ kind: z.literal("text"), text: z.string(), ...partMetadata }),
      z.looseObject({ kind: z.literal("file"), file: LegacyFile, ...partMetadata }),
      z.looseObject({ kind: z.literal("data"), data: AnObject, ...partMetadata }),
    ],
    "must be one of: text, file, data",
  ),
  "1.0": z
    .looseObject({
      text: z.string().optional(),
      raw: Base64.optional(),
      url: z.string().optional(),
      filename: z.string().nullish(),
      mediaType: z.string().nullish(),
      kind: z.undefined("is the spelling of A2A 0.3; leave it out in 1.0").optional(),
      ...partMetadata,
    })
    .refine((part) => present(part, ["text", "raw", "url", "data"]) === 1, "must have one of text, raw, url and data"),
};

const sendParams = (version: A2aVersion, roles: [string, string], waitFlag: string) =>
  z.looseObject({
    message: z.looseObject({
      messageId: z.string().min(1),
      role: z.enum(roles),
      parts: z.array(partSchemas[version]).min(1),
      contextId: OptionalId,
      taskId: OptionalId,
      referenceTaskIds: Strings,
      extensions: Strings,
      metadata: AnObject.nullish(),
    }),
    configuration: z
      .looseObject({ [waitFlag]: z.boolean().nullish(), historyLength: HistoryLength, acceptedOutputModes: Strings })
      .nullish(),
    metadata: AnObject.nullish(),
  });

export const sendSchemas = {
  "0.3": sendParams("0.3", ["user", "agent"], "blocking"),
  "1.0": sendParams("1.0", ["ROLE_USER", "ROLE_AGENT"], "returnImmediately"),
};

/** Checks a call's `params`, naming a wrong field by its whole path. */
export function readParams<Schema extends z.ZodType>(schema: Schema, params: unknown): z.output<Schema> {
  return (validate(z.object({ params: schema }), { params }) as { params: z.output<Schema> }).params;
}
