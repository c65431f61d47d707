import type { ServerConfig } from "../config.ts";
import { AppError } from "../errors.ts";
import { checkOutboundUrl } from "../outbound/address-rules.ts";

/** What clients with no open port send in place of a URL. */
export const isPlaceholderUrl = (url: string | undefined): boolean => !url || url === "remote://no-inbound";

/** The URL to store: a checked one, or "" for a placeholder. */
export function checkAgentUrl(config: ServerConfig, url: string | undefined): string {
  if (url === undefined || isPlaceholderUrl(url)) return "";
  checkOutboundUrl("url", url, config.allowPrivateUrls);
  return url;
}

export const pushNeedsUrl = (): AppError =>
  new AppError("invalid_request", "url is required when delivery_mode is push; give one, or use poll", {
    extra: { field: "url" },
  });
