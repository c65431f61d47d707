import { z } from "zod";
import { cleanText } from "./text.ts";

const LINE_BREAK = /[\r\n\u0085\u2028\u2029]/;
const INT32_MAX = 2 ** 31 - 1;

export const Id = z.guid("must be a UUID").toLowerCase();
export const Timestamp = z.string().meta({ format: "date-time" });
export const JsonObject = z.record(z.string(), z.unknown(), "must be a JSON object");
export const Count = z.int().min(0).max(INT32_MAX);
export const Cents = z.int().min(0).describe("US cents");

/** Free text, made storable. */
export const Text = z.string().overwrite(cleanText);

/** Text of at most `max` characters, counted in code points so that an emoji is one. */
export const text = (max: number) =>
  Text.refine((value) => value.length <= max || (value.length <= 2 * max && [...value].length <= max), {
    error: `must be at most ${max} characters`,
  }).meta({ maxLength: max });

export const line = (max: number) => text(max).refine((value) => !LINE_BREAK.test(value), "must be on one line");

export const requiredLine = (max: number) => line(max).refine((value) => value.trim() !== "", "is required");

/** An optional field that reads `null` as absent, since typed clients send their zero values. */
export const orDefault = <T extends z.ZodType>(schema: T, fallback: NonNullable<z.output<T>>) =>
  schema
    .nullish()
    .transform((value) => value ?? fallback)
    .meta({ default: fallback });

/** An optional field for which `""` and `null` both mean "not given". */
export const orBlank = <T extends z.ZodType>(schema: T) =>
  z.preprocess((value) => (value === "" || value === null ? undefined : value), schema.optional()).optional();

/** A query flag: on when it reads `true`. */
export const Flag = z
  .string()
  .optional()
  .transform((value) => value === "true")
  .describe("`true` turns it on");

/** A page size in a query. A value that makes no sense gives the default, and a large one the cap. */
export const pageSize = (fallback: number, cap: number) =>
  z
    .string()
    .optional()
    .transform((value) => (value && /^\d+$/.test(value) && Number(value) > 0 ? Math.min(Number(value), cap) : fallback))
    .describe(`Default ${fallback}, at most ${cap}`);

/** A whole number in a query, refused when it is anything else. */
export const queryInteger = (min: number) =>
  z
    .string()
    .refine((value) => /^\d+$/.test(value) && Number(value) >= min, `must be a whole number, ${min} or more`)
    .transform((value) => Math.min(Number(value), INT32_MAX));

const [EARLIEST, LATEST] = ["1970-01-01T00:00:00Z", "9999-12-31T23:59:59Z"];

/** Postgres refuses the years 0000 and +010000. Nothing that is stored lies beyond these bounds, so a filter is the same. */
const storableTime = (time: string): string =>
  Date.parse(time) < Date.parse(EARLIEST) ? EARLIEST : Date.parse(time) > Date.parse(LATEST) ? LATEST : time;

/** An RFC 3339 time in a query, to filter by. */
export const QueryTime = z
  .string()
  // An unescaped `+` in a query arrives as a space.
  .overwrite((value) => value.toUpperCase().replace(/ (?=\d\d:\d\d$)/, "+"))
  .pipe(
    z.iso
      .datetime({ offset: true, error: "must be an RFC 3339 time, such as 2026-01-31T09:00:00Z" })
      .overwrite(storableTime),
  );

export const statusAnswer = <const S extends string>(status: S) => z.object({ status: z.literal(status) });

export const ErrorBody = z
  .looseObject({
    error: z.string().describe("What went wrong, and how to fix it"),
    code: z.string().describe("Stable and machine-readable"),
    field: z.string().optional().describe("The part of the request that is wrong, when one is"),
    request_id: z.string().describe("Finds this request in the server's log"),
  })
  .meta({ id: "Error" });
export type ErrorBody = z.infer<typeof ErrorBody>;
