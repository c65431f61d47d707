import { z } from "zod";
import { Flag, Id, orBlank, pageSize, requiredLine, Text, Timestamp, text } from "./fields.ts";
import { limits } from "./limits.ts";

export const MemoryScope = z.enum(["LOCAL", "TEAM", "GLOBAL"]);
export type MemoryScope = z.infer<typeof MemoryScope>;

export const MemoryContent = text(limits.memoryCharacters).min(1);

export const CommitMemory = z.object({
  content: MemoryContent,
  scope: MemoryScope,
  namespace: orBlank(text(50)).describe("Default `general`"),
  supersedes: orBlank(Id).describe("A memory of its own that this one replaces. The old one is kept as history"),
});
export type CommitMemory = z.infer<typeof CommitMemory>;

export const MemoryCommitted = z.object({
  id: Id,
  scope: MemoryScope,
  namespace: z.string(),
  redacted: z.literal(true).optional().describe("Something that looked like a credential was taken out"),
});
export type MemoryCommitted = z.infer<typeof MemoryCommitted>;

export const MemoryQuery = z.object({
  q: text(1000).optional().describe("Matches, in any case, where each of its words is found"),
  scope: orBlank(MemoryScope).describe("Without it, all three"),
  namespace: orBlank(Text),
  order: orBlank(z.enum(["newest", "rank"])).describe("`rank` puts the best match first"),
  include_superseded: Flag.describe("`true` shows replaced memories too"),
  limit: pageSize(500, 500),
});
export type MemoryQuery = z.infer<typeof MemoryQuery>;

export const Memory = z
  .object({
    id: Id,
    workspace_id: Id,
    content: z.string(),
    scope: MemoryScope,
    namespace: z.string(),
    created_at: Timestamp,
    supersedes: Id.optional(),
    superseded_by: Id.optional(),
  })
  .meta({ id: "Memory" });
export type Memory = z.infer<typeof Memory>;

export const SetValue = z.object({
  key: requiredLine(255).refine((key) => key !== "." && key !== "..", "must not be `.` or `..`, which no URL can name"),
  value: z.unknown().optional().describe("Any JSON"),
  ttl_seconds: z
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .nullish()
    .describe("Without it, or with 0, the entry does not expire"),
  if_match_version: z.int().min(0).nullish().describe("Write only over this version; 0 means only create"),
});
export type SetValue = z.infer<typeof SetValue>;

export const StoredValue = z
  .object({
    key: z.string(),
    value: z.unknown(),
    version: z.int(),
    expires_at: Timestamp.optional(),
    updated_at: Timestamp,
  })
  .meta({ id: "StoredValue" });
export type StoredValue = z.infer<typeof StoredValue>;
