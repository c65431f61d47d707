export interface Place {
  /** The path as the caller would type it. */
  file: string;
  line: number;
}

/** Something wrong in a fleet's files. `problem` also says how to mend it. */
export interface Fault extends Place {
  problem: string;
}

export const formatFault = ({ file, line, problem }: Fault): string => `${file}:${line}: ${problem}`;

/** The files do not describe a fleet. */
export class FleetError extends Error {
  override readonly name = "FleetError";

  constructor(readonly faults: readonly Fault[]) {
    super(faults.map(formatFault).join("\n"));
  }
}

/** Gathers faults, so that one run shows them all. What is used twice, by an alias or an include, is reported once. */
export class FaultList {
  readonly #byText = new Map<string, Fault>();

  add({ file, line }: Place, problem: string): void {
    const fault = { file, line, problem };
    this.#byText.set(formatFault(fault), fault);
  }

  get size(): number {
    return this.#byText.size;
  }

  sorted(): Fault[] {
    return [...this.#byText.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  }
}
