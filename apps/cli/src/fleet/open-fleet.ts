import { type Fault, FleetError, type FleetFiles, formatFault, readFleet } from "@flotilla/fleet";
import { Failure } from "../errors.ts";
import { remark } from "../output/print.ts";
import { counted } from "../output/wording.ts";

const MOST_SHOWN = 200;

function listed(faults: readonly Fault[]): string[] {
  const more = faults.length > MOST_SHOWN ? [`and ${faults.length - MOST_SHOWN} more`] : [];
  return [...faults.slice(0, MOST_SHOWN).map(formatFault), ...more];
}

export const faultsIn = (path: string, faults: readonly Fault[], outcome = ""): Failure =>
  new Failure(`${path} has ${counted(faults.length, "fault")}${outcome}`, listed(faults));

/** Reads a fleet's files, and shows their warnings. `outcome` ends the sentence that announces faults. */
export function openFleet(path: string, outcome?: string): FleetFiles {
  try {
    const files = readFleet(path);
    for (const line of listed(files.warnings)) remark(`warning: ${line}`);
    return files;
  } catch (error) {
    throw error instanceof FleetError ? faultsIn(path, error.faults, outcome) : error;
  }
}
