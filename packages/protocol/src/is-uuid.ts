const UUID = /^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/i;

/** Branded, so that a string which fails the test is still a string to the compiler. */
export type Uuid = string & { readonly isUuid: true };

export const isUuid = (value: unknown): value is Uuid => typeof value === "string" && UUID.test(value);
