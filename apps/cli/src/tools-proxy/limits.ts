const MIB = 1024 * 1024;

export const proxyLimits = {
  /** Rounds of our own tools in answer to one request. */
  rounds: 20,
  /** A request or an answer, once inflated. */
  bodyBytes: 64 * MIB,
  /** All remembered turns together, as JSON. */
  memoryChars: 32 * MIB,
  /** How long a turn that broke off waits for the client to try again. */
  resumeMs: 10 * 60_000,
  pingMs: 5_000,
};

export type ProxyLimits = typeof proxyLimits;
