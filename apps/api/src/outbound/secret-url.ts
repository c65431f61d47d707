import type { Ctx } from "../ctx.ts";
import { invalidField } from "../http/validate.ts";
import { checkOutboundUrl } from "./address-rules.ts";

/** How a URL is shown when its path or query may be a credential. */
export function maskUrl(text: string): string {
  const { origin, pathname, search } = new URL(text);
  return pathname === "/" && search === "" ? `${origin}/` : `${origin}/…`;
}

/** A client may send back what it was shown, which must not be stored as an address. */
export function checkSecretUrl(ctx: Ctx, url: string): void {
  checkOutboundUrl("url", url, ctx.app.config.allowPrivateUrls);
  if (url.endsWith("/…")) throw invalidField("url", "is masked; give the whole URL");
}
