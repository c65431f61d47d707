export interface Finding {
  status: "ok" | "warn" | "fail";
  check: "settings" | "server" | "database" | "token" | "agent" | "fleet";
  detail: string;
  /** What to do about it. */
  advice?: string;
}

const withStatus =
  (status: Finding["status"]) =>
  (check: Finding["check"], detail: string, advice?: string): Finding => ({ status, check, detail, advice });

export const ok = withStatus("ok");
export const warn = withStatus("warn");
export const fail = withStatus("fail");
