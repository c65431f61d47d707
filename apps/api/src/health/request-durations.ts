const NAME = "flotilla_http_request_duration_seconds";
const BOUNDS_MS = [1, 5, 25, 100, 500, 2500, 10_000, 60_000, 600_000, Infinity];
const SUM = BOUNDS_MS.length;

/** A Prometheus histogram. prom-client's builds a key from the labels at every call, and this runs on every request. */
export class RequestDurations {
  /** By operation and status: a count for each bucket, and then the sum. */
  readonly #series = new Map<string, Map<number, Float64Array>>();

  observe(operation: string, status: number, ms: number): void {
    const cells = this.#series.get(operation)?.get(status) ?? this.#add(operation, status);
    let bucket = 0;
    while (ms > (BOUNDS_MS[bucket] as number)) bucket++;
    (cells[bucket] as number)++;
    (cells[SUM] as number) += ms;
  }

  /** In the text format. Operations are our own identifiers, which need no escaping. */
  toString(): string {
    let text = `# HELP ${NAME} Time to answer a request, by operation and status\n# TYPE ${NAME} histogram\n`;
    for (const [operation, byStatus] of this.#series) {
      for (const [status, cells] of byStatus) {
        const labels = `operation="${operation}",status="${status}"`;
        let count = 0;
        for (const [bucket, ms] of BOUNDS_MS.entries()) {
          count += cells[bucket] as number;
          text += `${NAME}_bucket{le="${ms === Infinity ? "+Inf" : ms / 1000}",${labels}} ${count}\n`;
        }
        text += `${NAME}_sum{${labels}} ${(cells[SUM] as number) / 1000}\n${NAME}_count{${labels}} ${count}\n`;
      }
    }
    return text;
  }

  #add(operation: string, status: number): Float64Array {
    const cells = new Float64Array(SUM + 1);
    this.#series.set(operation, (this.#series.get(operation) ?? new Map()).set(status, cells));
    return cells;
  }
}
