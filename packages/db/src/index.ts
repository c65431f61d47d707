export { createBatcher, type Submit } from "./batch.ts";
export { Database, type Tx } from "./database.ts";
export { DatabaseError, isOutage, StartupError } from "./errors.ts";
export { inChunks } from "./in-chunks.ts";
export { batchByOrg, defineOrgBatch, type OrgBatch, type OrgItem } from "./org-batch.ts";
export * from "./routines.ts";
export * from "./schema/index.ts";
