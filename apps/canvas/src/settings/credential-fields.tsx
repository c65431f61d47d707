import type { AgentAuth } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { TextField } from "../ui/inline-form.tsx";

export function credentialIn(field: (name: string) => string): AgentAuth | undefined {
  const value = field("credential").trim();
  return value ? { header: field("header").trim() || "Authorization", value } : undefined;
}

/** The header that an agent wants on each push. */
export function CredentialFields({ required }: { required?: boolean }): ReactNode {
  return (
    <div className="flex gap-3">
      <TextField label="Header" name="header" defaultValue="Authorization" />
      {/* Not a password field, which browsers would fill with the sign-in token. */}
      <TextField
        label={required ? "Credential" : "Credential (optional)"}
        name="credential"
        required={required}
        placeholder="Bearer …"
        className="not-placeholder-shown:[-webkit-text-security:disc]"
      />
    </div>
  );
}
