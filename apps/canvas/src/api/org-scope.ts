let orgId: string | null = null;

/** The org that the operator switched to. Null is the credential's own. */
export const chosenOrgId = (): string | null => orgId;

export function chooseOrg(id: string | null): void {
  orgId = id;
}

/** For every `fetch` that does not go through `request`. */
export const orgHeaders = (): Record<string, string> => (orgId ? { "X-Molecule-Org-Id": orgId } : {});

/** For what cannot carry a header: the socket and download links. */
export const withOrg = (path: string): string =>
  orgId ? `${path}${path.includes("?") ? "&" : "?"}org_id=${encodeURIComponent(orgId)}` : path;
