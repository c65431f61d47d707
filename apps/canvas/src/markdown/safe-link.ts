const SAFE_SCHEMES = new Set(["https:", "http:", "mailto:"]);

/**
 * The address that an agent's link may lead to, or null. It is never one of this console's own, where a click would
 * carry the sign-in, nor one that hides its host behind a user name.
 */
export function safeLink(href: string | undefined, ownOrigin: string): string | null {
  try {
    const url = new URL(href ?? "");
    return SAFE_SCHEMES.has(url.protocol) && !url.username && !url.password && url.origin !== ownOrigin
      ? url.href
      : null;
  } catch {
    return null;
  }
}
