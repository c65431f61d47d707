interface Entry {
  keys: string[];
  json: string;
  size: number;
}

/** Values under one or more keys each, up to a total size. The one that was used longest ago goes first. */
export class Memory {
  readonly #byKey = new Map<string, Entry>();
  readonly #byUse = new Set<Entry>();
  #size = 0;

  constructor(private readonly maxChars: number) {}

  /** A fresh copy of the value under the first key that has one. */
  get<Value>(keys: string[]): Value | undefined {
    const entry = keys.map((key) => this.#byKey.get(key)).find(Boolean);
    if (!entry) return undefined;
    this.#byUse.delete(entry);
    this.#byUse.add(entry);
    return JSON.parse(entry.json);
  }

  set(keys: string[], value: unknown): void {
    const json = JSON.stringify(value);
    const entry = { keys, json, size: json.length + keys.join("").length };
    this.delete(keys);
    if (entry.size > this.maxChars) return;
    for (const key of keys) this.#byKey.set(key, entry);
    this.#byUse.add(entry);
    this.#size += entry.size;
    for (const oldest of this.#byUse) {
      if (this.#size <= this.maxChars) break;
      this.delete(oldest.keys.filter((key) => this.#byKey.get(key) === oldest));
    }
  }

  /** A value stays for as long as one of its keys does. */
  delete(keys: string[]): void {
    for (const key of keys) {
      const entry = this.#byKey.get(key);
      if (!entry) continue;
      this.#byKey.delete(key);
      if (entry.keys.some((other) => this.#byKey.get(other) === entry)) continue;
      this.#byUse.delete(entry);
      this.#size -= entry.size;
    }
  }
}
