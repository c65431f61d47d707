import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lastingPort } from "../support/external-postgres.ts";
import { findProgram } from "../support/find-program.ts";
import { type Env, launch, type Running } from "../support/process.ts";
import { flotillaBin, type Product, startProduct } from "../support/product.ts";
import type { Figure, Part } from "./figures.ts";

const BARE_SERVERS = fileURLToPath(new URL("bare-servers.mjs", import.meta.url));

export function requireProgram(name: "nginx" | "wrk"): string {
  const path = findProgram(name);
  if (!path) throw new Error(`This part of the benchmark needs ${name}. On Debian: apt-get install wrk nginx-light`);
  return path;
}

/** What one part of the benchmark runs on. */
export class Stage {
  readonly #cleanups: (() => Promise<unknown>)[] = [];

  private constructor(readonly dir: string) {}

  static part(measure: (stage: Stage) => Promise<Figure[]>): Part {
    return async () => {
      const stage = new Stage(await mkdtemp(join(tmpdir(), "flotilla-bench-")));
      try {
        return await measure(stage);
      } finally {
        for (const cleanup of stage.#cleanups.reverse()) await cleanup();
        await rm(stage.dir, { recursive: true, force: true });
      }
    };
  }

  /** The product with its defaults: it logs each request, to a file, and counts each against a limit that is never reached. */
  async product(env: Env = {}): Promise<Product> {
    // With BENCH_PROFILE_DIR, the server leaves a CPU profile there.
    const profileDir = process.env.BENCH_PROFILE_DIR;
    const node = [process.execPath, ...(profileDir ? ["--cpu-prof", `--cpu-prof-dir=${profileDir}`] : [])];
    const product = await startProduct({
      command: ["sh", "-c", 'exec "$@" 2>"$0"', join(this.dir, "log"), ...node, flotillaBin],
      env: { FLOTILLA_RATE_LIMIT: "100000000", ...env },
    });
    this.#cleanups.push(product.stop);
    return product;
  }

  async bare(name: "agent" | "mcp" | "proxy" | "honoEcho" | "relay", ...args: string[]): Promise<string> {
    const [url] = await this.#keep(launch(process.execPath, [BARE_SERVERS, name, ...args])).waitFor(/http:\S+(?=\n)/);
    return url;
  }

  /** nginx with one worker, passing everything on over kept-alive connections. */
  async nginx(upstream: string): Promise<string> {
    const address = `127.0.0.1:${await lastingPort()}`;
    const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path ${use};`);
    await writeFile(
      join(this.dir, "nginx.conf"),
      `daemon off; master_process off; pid nginx.pid; error_log stderr notice; events {}
       http {
         access_log off; keepalive_requests 1000000; ${temporary.join(" ")}
         upstream agent { server ${new URL(upstream).host}; keepalive 64; keepalive_requests 1000000; }
         server { listen ${address}; location / { proxy_pass http://agent; proxy_http_version 1.1; proxy_set_header Connection ""; } }
       }`,
    );
    await this.#keep(launch(requireProgram("nginx"), ["-p", this.dir, "-c", "nginx.conf", "-e", "stderr"])).waitFor(
      /getrlimit/,
    );
    return `http://${address}`;
  }

  #keep(running: Running): Running {
    this.#cleanups.push(() => {
      running.child.kill();
      return running.exited;
    });
    return running;
  }
}
