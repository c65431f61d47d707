export { type Fault, FleetError, formatFault } from "./read/faults.ts";
export { type FleetFiles, readFleet } from "./read/read-fleet.ts";
export { writeFleet } from "./write/write-fleet.ts";
