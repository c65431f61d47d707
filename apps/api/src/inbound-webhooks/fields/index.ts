export { checkPayload } from "./check-payload.ts";
export { compileFields } from "./compile-fields.ts";
