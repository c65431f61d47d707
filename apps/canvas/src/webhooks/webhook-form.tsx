import type { CreateWebhook, Webhook } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { prettyJson } from "../api/exact-json.ts";
import { InlineForm, TextArea, TextField } from "../ui/inline-form.tsx";
import { jsonObjectIn } from "../ui/json-object.ts";

interface WebhookFormProps {
  webhook?: Webhook;
  onSave: (body: CreateWebhook) => Promise<unknown>;
  onClose: () => void;
}

export function WebhookForm({ webhook, onSave, onClose }: WebhookFormProps): ReactNode {
  const save = async (field: (name: string) => string): Promise<unknown> =>
    onSave({ name: field("name"), prompt: field("prompt"), fields: jsonObjectIn("fields", field("fields")) });
  return (
    <InlineForm label="Webhook" verb={webhook ? "Save" : "Create"} onSave={save} onClose={onClose}>
      <TextField label="Name" name="name" required placeholder="New issue" defaultValue={webhook?.name} />
      <TextArea
        label="Prompt"
        name="prompt"
        required
        hint="The agent gets this, and then the payload, marked as untrusted data."
        defaultValue={webhook?.prompt}
      />
      <TextArea
        label="Schema (optional)"
        name="fields"
        spellCheck={false}
        className="font-mono text-xs"
        placeholder={'{ "title": { "type": "string" } }'}
        hint="A JSON Schema of the payload, or only its properties. A string holds 500 characters unless it has a maxLength."
        defaultValue={webhook?.fields ? prettyJson(webhook.fields) : ""}
      />
    </InlineForm>
  );
}
