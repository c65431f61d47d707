import type { Fleet } from "@flotilla/protocol";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { canAdmin } from "../session/session-store.ts";
import { reportFailure, toast } from "../ui/toast.tsx";

const KEEP_FILE_MS = 60_000;

export const canExport = (): boolean => canAdmin() && useFleet.getState().workspaces.size > 0;

/** Downloads the file that `flotilla export` writes. The YAML library is fetched only now. */
export async function exportFleet(): Promise<void> {
  try {
    const [{ writeFleet }, fleet] = await Promise.all([
      import("@flotilla/fleet/write"),
      request<Fleet>("GET", "/org/export"),
    ]);
    const href = URL.createObjectURL(new Blob([writeFleet(fleet)], { type: "application/yaml" }));
    Object.assign(document.createElement("a"), { href, download: "org.yaml" }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
    toast("Exported org.yaml. Secrets and tokens are not in it.");
  } catch (error) {
    reportFailure("Could not export the fleet.", error);
  }
}
