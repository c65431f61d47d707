export const exitCodes = { failed: 1, usage: 2 } as const;

/** The command line is wrong, so trying again cannot help. */
export class UsageError extends Error {}
