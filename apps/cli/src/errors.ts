export const exitCodes = { failed: 1, usage: 2, unfinished: 3, paused: 4, deleted: 5, revoked: 6 } as const;

/** The command line is wrong, so trying again cannot help. */
export class UsageError extends Error {}

/** A failure that takes several lines to explain, or that has an exit code of its own. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly details: readonly string[] = [],
    readonly exitCode: number = exitCodes.failed,
  ) {
    super(message);
  }
}
