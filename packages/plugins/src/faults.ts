import { cutText, redactCredentials } from "@flotilla/protocol";

export interface PluginFault {
  file: string;
  /** From 1. Absent when the fault is the whole file's. */
  line?: number;
  problem: string;
}

export const formatFault = ({ file, line, problem }: PluginFault): string =>
  `${file}${line === undefined ? "" : `:${line}`}: ${problem}`;

/** A problem may quote what was typed, which may be a credential in the wrong field. */
export const fault = (file: string, line: number | undefined, problem: string): PluginFault => ({
  file,
  line,
  problem: cutText(redactCredentials(problem), 400),
});

/** Why a plugin is refused: `archive` for its packing or its paths, `invalid` for what its files say. */
export class PluginError extends Error {
  override readonly name = "PluginError";

  constructor(
    readonly kind: "archive" | "too_large" | "invalid",
    message: string,
    readonly faults: readonly PluginFault[] = [],
  ) {
    super(message);
  }
}

const FAULTS_IN_A_MESSAGE = 5;

export function invalidPlugin(faults: readonly PluginFault[]): PluginError {
  const shown = faults.slice(0, FAULTS_IN_A_MESSAGE).map(formatFault);
  if (faults.length > shown.length) shown.push(`and ${faults.length - shown.length} more`);
  return new PluginError("invalid", `the plugin is not valid: ${shown.join("; ")}`, faults);
}
