import { type CreateToolServer, limits, type ToolServer, type UpdateToolServer } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { InlineForm, TextField } from "../ui/inline-form.tsx";
import { useCredentialFields } from "./credential-fields.tsx";

interface FormProps<Body> {
  onSave: (body: Body) => Promise<unknown>;
  onClose: () => void;
}

export function NewServerForm({ onSave, onClose }: FormProps<CreateToolServer>): ReactNode {
  const credential = useCredentialFields();
  return (
    <InlineForm
      label="Tool server"
      verb="Add"
      onSave={(field) =>
        onSave({ name: field("name").trim(), url: field("url").trim(), headers: credential.headers(field) })
      }
      onClose={onClose}
    >
      <TextField
        label="Name"
        name="name"
        required
        maxLength={limits.toolServerNameChars}
        placeholder="tracker"
        hint="It starts the name of each tool, as in tracker__search, and cannot change."
      />
      <TextField
        label="URL"
        name="url"
        inputMode="url"
        required
        placeholder="https://mcp.example.com/mcp"
        hint="An MCP endpoint that speaks streamable HTTP. Only its host is shown again."
      />
      {credential.fields}
    </InlineForm>
  );
}

export function EditServerForm({
  server,
  onSave,
  onClose,
}: FormProps<UpdateToolServer> & { server: ToolServer }): ReactNode {
  const [url, setUrl] = useState("");
  const credential = useCredentialFields();
  // Left alone, a stored credential follows a URL within its origin, and to no other.
  const isMoving = URL.canParse(url) && new URL(url).origin !== new URL(server.url ?? url).origin;
  return (
    <InlineForm
      label="Tool server"
      onSave={(field) =>
        onSave({
          url: url || undefined,
          headers: isMoving ? credential.headers(field) : undefined,
          timeout_secs: Number(field("timeout_secs")),
        })
      }
      onClose={onClose}
    >
      {server.kind === "http" && (
        <TextField
          label="URL"
          name="url"
          inputMode="url"
          placeholder={server.url ?? ""}
          hint={
            isMoving
              ? "This is another host, so the stored credential is not kept."
              : "Leave it empty to keep the stored one."
          }
          value={url}
          onChange={({ target }) => setUrl(target.value.trim())}
        />
      )}
      {isMoving && credential.fields}
      <TextField
        label="Timeout (seconds)"
        name="timeout_secs"
        type="number"
        required
        min={1}
        max={limits.toolTimeoutSecs}
        defaultValue={server.timeout_secs}
        hint="How long one call may take."
      />
    </InlineForm>
  );
}

export function CredentialForm({ onSave, onClose }: FormProps<UpdateToolServer>): ReactNode {
  const credential = useCredentialFields();
  return (
    <InlineForm
      label="Replace credential"
      verb="Replace"
      onSave={(field) => onSave({ headers: credential.headers(field) })}
      onClose={onClose}
    >
      {credential.fields}
      <p className="text-muted text-xs">This takes the place of every stored header.</p>
    </InlineForm>
  );
}
