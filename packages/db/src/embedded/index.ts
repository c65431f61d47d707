export { EmbeddedPostgresError } from "./error.ts";
export { keepSecret, makePrivateDir } from "./private-files.ts";
export { type EmbeddedPostgres, type EmbeddedPostgresOptions, startEmbeddedPostgres } from "./start.ts";
