/**
 * A map for values that come and go by the thousand. V8 chains the tables that a `Map` has outgrown, entries and all,
 * and frees them only in a full collection. So values sit in boxes, which are emptied when they leave.
 */
export class InFlight<Value> {
  readonly #boxes = new Map<string, { value?: Value }>();

  get size(): number {
    return this.#boxes.size;
  }

  get(key: string): Value | undefined {
    return this.#boxes.get(key)?.value;
  }

  keys(): string[] {
    return [...this.#boxes.keys()];
  }

  values(): Value[] {
    return [...this.#boxes.values()].map((box) => box.value as Value);
  }

  /** Gives the function that takes it out again, unless another value has its key by then. */
  add(key: string, value: Value): () => void {
    const box: { value?: Value } = { value };
    this.#boxes.set(key, box);
    return () => {
      box.value = undefined;
      if (this.#boxes.get(key) === box) this.#boxes.delete(key);
    };
  }
}
