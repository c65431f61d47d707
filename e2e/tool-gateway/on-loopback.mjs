// Preloaded into a server that has no setting for its address, so that it takes a free port on loopback alone.
import { Server } from "node:net";

const { listen } = Server.prototype;
Server.prototype.listen = function () {
  return listen.call(this, 0, "127.0.0.1", () => console.log(`Bound to ${this.address().port}.`));
};
