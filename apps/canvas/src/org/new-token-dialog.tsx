import type { OrgTokenCreated, OrgTokenScope } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { findAgents } from "../palette/search.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { SelectField, TextField } from "../ui/inline-form.tsx";
import { Modal } from "../ui/modal.tsx";
import { useAction } from "../ui/use-action.ts";
import { ShownOnce } from "./shown-once.tsx";

const DAY_SECS = 86_400;
const MOST_OFFERED = 50;

export const scopes: Record<OrgTokenScope, { word: string; can: string }> = {
  viewer: { word: "Viewer", can: "Reads everything but secret values and tokens, and can sign in here." },
  admin: { word: "Admin", can: "Does everything in this org, and can sign in here." },
  caller: { word: "Caller", can: "Messages only the agents you pick: the key for an outside A2A client." },
  runner: { word: "Runner", can: "Reads the config, token and secrets of the managed agents assigned to it." },
};

const lifetimes: [string, number][] = [
  ["In 1 hour", 3600],
  ["In 1 day", DAY_SECS],
  ["In 7 days", 7 * DAY_SECS],
  ["In 30 days", 30 * DAY_SECS],
  ["In 90 days", 90 * DAY_SECS],
  ["In 1 year", 365 * DAY_SECS],
  ["Never", 0],
];

function AgentPicker({ ids, onChange }: { ids: string[]; onChange: (ids: string[]) => void }): ReactNode {
  const [search, setSearch] = useState("");
  const [fleet] = useState(useFleet.getState);
  const found = findAgents(fleet, search, MOST_OFFERED);
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 font-medium">
        Agents it may message <span className="font-normal text-muted">· {ids.length} picked</span>
      </legend>
      <input
        aria-label="Find an agent"
        placeholder="Find an agent"
        className="field"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <div className="mt-1.5 max-h-44 overflow-y-auto rounded-md border p-1">
        {found.map(({ id, name }) => (
          <label key={id} className="flex h-11 cursor-pointer items-center gap-2 rounded px-2 hover:bg-sunken md:h-7">
            <input
              type="checkbox"
              className="size-3.5 shrink-0 accent-ink"
              checked={ids.includes(id)}
              onChange={({ target }) => onChange(target.checked ? [...ids, id] : ids.filter((other) => other !== id))}
            />
            <span className="truncate">{name}</span>
          </label>
        ))}
        {found.length === 0 && <p className="px-2 py-1 text-muted">No agents match.</p>}
        {found.length === MOST_OFFERED && <p className="px-2 py-1 text-muted">Type to find others.</p>}
      </div>
    </fieldset>
  );
}

export function NewTokenDialog({ onCreated, onClose }: { onCreated: () => void; onClose: () => void }): ReactNode {
  const [name, setName] = useState("");
  const [scope, setScope] = useState<OrgTokenScope>("viewer");
  const [lifetime, setLifetime] = useState(90 * DAY_SECS);
  const [ids, setIds] = useState<string[]>([]);
  const [token, setToken] = useState<string | null>(null);
  const needsServer = useNeedsServer();
  const create = useAction(async () => {
    if (scope === "caller" && ids.length === 0) throw new Error("Pick at least one agent for a caller token.");
    const body = { name, scope, expires_in_secs: lifetime || null, workspace_ids: scope === "caller" ? ids : null };
    setToken((await request<OrgTokenCreated>("POST", "/org/tokens", { body })).auth_token);
    onCreated();
  });

  if (token) {
    return (
      <Modal
        title="Copy the token now"
        description="It is stored only as a hash and cannot be shown again."
        onClose={onClose}
      >
        <ShownOnce token={token} />
        <div className="mt-4 flex justify-end">
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        </div>
      </Modal>
    );
  }
  return (
    <Modal title="New org token" description="It never outlives the token that you signed in with." onClose={onClose}>
      <form onSubmit={create.submit} className="flex flex-col gap-3">
        <TextField
          label="Name"
          required
          maxLength={100}
          placeholder="Who or what will use it"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <SelectField
          label="Scope"
          hint={scopes[scope].can}
          value={scope}
          onChange={(event) => setScope(event.target.value as OrgTokenScope)}
        >
          {Object.entries(scopes).map(([value, { word }]) => (
            <option key={value} value={value}>
              {word}
            </option>
          ))}
        </SelectField>
        {scope === "caller" && <AgentPicker ids={ids} onChange={setIds} />}
        <SelectField label="Expires" value={lifetime} onChange={(event) => setLifetime(Number(event.target.value))}>
          {lifetimes.map(([words, secs]) => (
            <option key={secs} value={secs}>
              {words}
            </option>
          ))}
        </SelectField>
        {create.error && <Callout tone="bad">{create.error}</Callout>}
        <div className="mt-1 flex justify-end gap-2">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={create.pending} {...needsServer}>
            Create token
          </Button>
        </div>
      </form>
    </Modal>
  );
}
