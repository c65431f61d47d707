import { once } from "node:events";
import { connect } from "node:net";

const failure = (code: string) => Object.assign(new Error(code), { code });

/**
 * A network that exists only in the test. `names` maps a host name to its addresses, or to a function that gives
 * them. `servers` maps an address to the test's own loopback server, and any other is refused without being dialled.
 */
export function fakeNetwork({ names = {}, servers = {} } = {}) {
  const lookups: string[] = [];
  const dials = [];
  return {
    names,
    servers,
    lookups,
    dials,
    async resolve(hostname: string) {
      lookups.push(hostname);
      const entry = names[hostname];
      if (!entry) throw failure("ENOTFOUND");
      return typeof entry === "function" ? entry() : entry;
    },
    async connect({ hostname, host, port }) {
      dials.push({ address: hostname, host, port });
      const server = servers[hostname];
      if (!server) throw failure("ECONNREFUSED");
      const socket = connect(server.port, "127.0.0.1");
      await once(socket, "connect");
      return socket;
    },
  };
}
