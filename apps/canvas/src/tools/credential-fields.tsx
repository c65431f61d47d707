import { Plus, X } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { Button, IconButton } from "../ui/button.tsx";
import { SelectField, TextField } from "../ui/inline-form.tsx";
import { type CredentialKind, headersIn } from "./credential.ts";

const kindWords: Record<CredentialKind, string> = {
  bearer: "Bearer token",
  basic: "User name and password",
  custom: "Custom headers",
  none: "None",
};

/** Not a password field, which browsers would fill with the sign-in token. */
const masked = "not-placeholder-shown:[-webkit-text-security:disc]";

function CustomHeaders({ rows, onChange }: { rows: number[]; onChange: (rows: number[]) => void }): ReactNode {
  const adder = useRef<HTMLButtonElement>(null);
  function remove(row: number): void {
    onChange(rows.filter((other) => other !== row));
    adder.current?.focus();
  }
  return (
    <>
      {rows.map((row, index) => (
        <div key={row} className="flex items-start gap-2">
          <TextField
            label={`Header ${index + 1}`}
            name={`header-${row}`}
            required
            placeholder="X-Api-Key"
            autoFocus={row > 0}
          />
          <TextField label={`Value ${index + 1}`} name={`value-${row}`} required className={masked} />
          {rows.length > 1 && (
            <IconButton
              label={`Remove header ${index + 1}`}
              icon={X}
              className="mt-6 md:mt-7"
              onClick={() => remove(row)}
            />
          )}
        </div>
      ))}
      <Button
        ref={adder}
        size="small"
        icon={Plus}
        className="self-start"
        onClick={() => onChange([...rows, Math.max(...rows) + 1])}
      >
        Add header
      </Button>
    </>
  );
}

interface CredentialDraft {
  fields: ReactNode;
  headers: (field: (name: string) => string) => Record<string, string>;
}

/** The fields for a tool server's credential, and the way from what was typed in them to its headers. */
export function useCredentialFields(): CredentialDraft {
  const [kind, setKind] = useState<CredentialKind>("bearer");
  const [rows, setRows] = useState([0]);
  const fields = (
    <>
      <SelectField
        label="Credential"
        hint={kind === "none" ? undefined : "Stored encrypted, and never shown again to anyone."}
        value={kind}
        onChange={({ target }) => setKind(target.value as CredentialKind)}
      >
        {Object.entries(kindWords).map(([value, word]) => (
          <option key={value} value={value}>
            {word}
          </option>
        ))}
      </SelectField>
      {kind === "bearer" && <TextField label="Token" name="token" required className={masked} />}
      {kind === "basic" && (
        <div className="flex gap-3">
          <TextField label="User name" name="user" />
          <TextField label="Password" name="password" className={masked} />
        </div>
      )}
      {kind === "custom" && <CustomHeaders rows={rows} onChange={setRows} />}
    </>
  );
  return { fields, headers: (field) => headersIn(field, kind, rows) };
}
