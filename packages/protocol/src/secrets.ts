import { z } from "zod";
import { Timestamp } from "./fields.ts";
import { formatBytes, limits } from "./limits.ts";

export const SecretKey = z
  .string()
  .min(1)
  .max(255)
  .regex(/^[^\p{Cc}\p{Cs}=]*$/u, "must not hold `=` or control characters")
  .refine((key) => key !== "." && key !== "..", "must not be `.` or `..`, which no URL can name to delete it");

export const SecretValue = z
  .string()
  .min(1)
  .refine(
    (value) => new TextEncoder().encode(value).length <= limits.secretBytes,
    `must be at most ${formatBytes(limits.secretBytes)}`,
  );

export const SetSecret = z.object({ key: SecretKey, value: SecretValue });
export type SetSecret = z.infer<typeof SetSecret>;

export const SecretInfo = z
  .object({
    key: z.string(),
    has_value: z.literal(true),
    scope: z.enum(["workspace", "global"]),
    created_at: Timestamp,
    updated_at: Timestamp,
  })
  .meta({ id: "SecretInfo" });
export type SecretInfo = z.infer<typeof SecretInfo>;
