import { Check, Copy } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Button, IconButton } from "./button.tsx";
import { reportFailure } from "./toast.tsx";

async function copyText(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // Plain HTTP on a LAN address has no clipboard API.
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  if (!copied) throw new Error("The browser did not allow it.");
}

export function CopyButton({ text, label, worded }: { text: string; label: string; worded?: boolean }): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 1500);
    return () => clearTimeout(timer);
  }, [copied]);

  const icon = copied ? Check : Copy;
  const copy = (): void =>
    void copyText(text).then(
      () => setCopied(true),
      (error: unknown) => reportFailure("Could not copy.", error),
    );
  if (!worded) return <IconButton label={label} icon={icon} onClick={copy} />;
  return (
    <Button size="small" aria-label={label} icon={icon} onClick={copy}>
      {copied ? "Copied" : "Copy"}
    </Button>
  );
}
