import { type Admin, ApiError } from "@flotilla/sdk";
import { remark } from "../output/print.ts";

/** Runs with an org's token. The operator's own reaches every org, so it is swapped for one that ends with the run. */
export async function withOrgToken(admin: Admin, given: string, run: (token: string) => Promise<void>): Promise<void> {
  const isOperator = await admin.orgs().then(
    () => true,
    (error: unknown) => (error instanceof ApiError && error.status === 403 ? false : Promise.reject(error)),
  );
  if (!isOperator) return run(given);
  const { id, auth_token } = await admin.createOrgToken({ name: "local-gateway" });
  try {
    await run(auth_token);
  } finally {
    await admin
      .revokeOrgToken(id)
      .catch(() => remark(`The gateway's token is still live. End it with \`flotilla token revoke ${id}\`.`));
  }
}
