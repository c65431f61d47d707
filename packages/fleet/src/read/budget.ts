import { formatBytes, limits } from "@flotilla/protocol";
import { FleetError, type Place } from "./faults.ts";

const MOST_VALUES = 1_000_000;
const MOST_LEVELS = 150;

export interface Cost {
  values: number;
  characters: number;
}

/** Counts a fleet as it will be once written out, so that a few lines of aliases or includes cannot make a huge one. */
export class Budget {
  #values = 0;
  #characters = 0;

  constructor(readonly subject: string) {}

  spend(at: Place, { values, characters }: Cost): void {
    this.#values += values;
    this.#characters += characters;
    if (this.#values > MOST_VALUES) throw tooLarge(at, this.subject, `${MOST_VALUES.toLocaleString("en-US")} values`);
    if (this.#characters > limits.fleetBodyBytes) throw tooLarge(at, this.subject, formatBytes(limits.fleetBodyBytes));
  }

  /** Gives what `make` spent, which is what each further use of its result costs. */
  measure<T>(make: () => T): { result: T; cost: Cost } {
    const [values, characters] = [this.#values, this.#characters];
    const result = make();
    return { result, cost: { values: this.#values - values, characters: this.#characters - characters } };
  }
}

function tooLarge(at: Place, subject: string, limit: string): FleetError {
  const problem = `here the ${subject} passes ${limit}, counting every use of an alias or a file: repeat less, or split the ${subject}`;
  return new FleetError([{ ...at, problem }]);
}

export function checkDepth(at: Place, depth: number): void {
  if (depth <= MOST_LEVELS) return;
  throw new FleetError([{ ...at, problem: `values and includes nest over ${MOST_LEVELS} deep here: flatten them` }]);
}
