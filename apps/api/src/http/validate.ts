import { explainIssue, fieldName } from "@flotilla/protocol";
import type { z } from "zod";
import { AppError } from "../errors.ts";

/** A 400 whose message starts with the field that is wrong, which `field` also gives. */
export const invalidField = (field: string, problem: string): AppError =>
  new AppError("invalid_request", `${field} ${problem}`, { extra: { field } });

/** Checks input against its schema, and names the first field that is wrong. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  // Options slow every parse down, so the wording is asked for only now.
  const [issue] = (schema.safeParse(input, { error: explainIssue }).error ?? result.error).issues;
  const field = fieldName(issue?.path ?? []);
  if (field === "") throw new AppError("invalid_request", `the request body ${issue?.message}`);
  throw invalidField(field, `${issue?.message}`);
}
