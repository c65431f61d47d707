import { BellRing, KeyRound, LockKeyhole, type LucideIcon, ScrollText, ShieldQuestion, Wrench } from "lucide-react";
import { canAdmin } from "../session/session-store.ts";
import { type OrgPage, orgPages } from "../shell/address.ts";

interface PageLook {
  title: string;
  icon: LucideIcon;
  keys?: string[];
  /** Whether this sign-in may read it. */
  isOpen?: () => boolean;
}

export const pageLooks: Record<OrgPage, PageLook> = {
  approvals: { title: "Approvals", icon: ShieldQuestion, keys: ["g a"] },
  tokens: { title: "Org tokens", icon: KeyRound, isOpen: canAdmin },
  secrets: { title: "Org secrets", icon: LockKeyhole },
  tools: { title: "Tool servers", icon: Wrench },
  alerts: { title: "Alerts", icon: BellRing },
  audit: { title: "Audit log", icon: ScrollText },
};

export const openPages = (): OrgPage[] => orgPages.filter((page) => pageLooks[page].isOpen?.() ?? true);
