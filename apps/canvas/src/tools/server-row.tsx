import type { ServerTools, ToolServer, UpdateToolServer } from "@flotilla/protocol";
import { Check, CircleAlert, CircleDot, CircleOff, KeyRound, LoaderCircle, Pencil, RefreshCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { reasonOf, request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import type { Read } from "../live/use-read.ts";
import { useCanAdmin } from "../session/session-store.ts";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { Facts } from "../ui/facts.tsx";
import { type Look, Outcome } from "../ui/history.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { OpeningRow, RowActions, RowPart } from "../ui/opening-row.tsx";
import { plural } from "../ui/plural.ts";
import { RequestButton } from "../ui/request-button.tsx";
import { ChangeButton, NothingYet } from "../ui/section.tsx";
import { CredentialForm, EditServerForm } from "./server-forms.tsx";
import { ToolList } from "./tool-list.tsx";
import { SERVERS_PATH, useServerTools } from "./use-servers.ts";

const kindWords: Record<ToolServer["kind"], string> = { http: "HTTP", stdio: "Operator's", local: "Local" };

function lookOf({ enabled }: ToolServer, { data, error }: Read<ServerTools | null>, canAdmin: boolean): Look {
  if (!enabled) return { word: "Off", icon: CircleOff, colour: "text-muted" };
  if (error) return { word: "Could not check", icon: CircleAlert, colour: "text-warn" };
  if (!canAdmin) return { word: "On", icon: CircleDot, colour: "text-soft" };
  if (!data) return { word: "Checking…", icon: LoaderCircle, colour: "text-muted" };
  if (data.error) return { word: "Unavailable", icon: CircleAlert, colour: "text-bad" };
  return { word: `Answers with ${plural(data.tools.length, "tool")}`, icon: Check, colour: "text-good" };
}

function Place({ server: { kind, url, workspace_id } }: { server: ToolServer }): ReactNode {
  const agent = useFleet((fleet) => fleet.workspaces.get(workspace_id ?? "")?.name);
  if (kind === "http") return url;
  return kind === "stdio"
    ? "Runs beside Flotilla, and only its operator can change it"
    : `Runs on the machine of ${agent ?? "a removed agent"}`;
}

export function ServerRow({ server, onChange }: { server: ToolServer; onChange: () => Promise<void> }): ReactNode {
  const { id, name, kind, enabled, header_names: headerNames } = server;
  const [form, setForm] = useState<"edit" | "credential" | null>(null);
  const listing = useServerTools(server);
  const canAdmin = useCanAdmin();
  const path = `${SERVERS_PATH}/${id}`;
  const canChange = kind !== "stdio";
  const fault = listing.data?.error;

  const update = (body: UpdateToolServer): Promise<void> => request("PATCH", path, { body }).then(onChange);
  const formProps = {
    onSave: (body: UpdateToolServer) => update(body).then(() => void listing.reload()),
    onClose: () => setForm(null),
  };
  const summary = (
    <>
      <span>
        <Place server={server} />
      </span>
      <Outcome {...lookOf(server, listing, canAdmin)} />
      {fault && <span>{reasonOf(fault)}</span>}
    </>
  );
  const remove = canChange && (
    <ConfirmButton
      label={`Remove ${name}`}
      verb="Remove"
      consequence="Agents lose its tools at once, and its credential is deleted. Rules that name it stay, and apply to a new server of the same name."
      onConfirm={() => request("DELETE", path).then(onChange)}
    />
  );

  return (
    <OpeningRow
      {...{ name, enabled, summary }}
      tag={kindWords[kind]}
      onEnable={canChange ? (on) => update({ enabled: on }) : undefined}
    >
      <RowActions remove={remove}>
        {enabled && (
          <RequestButton icon={RefreshCw} failure="Could not check it." run={listing.reload}>
            Check again
          </RequestButton>
        )}
        {canChange && (
          <ChangeButton icon={Pencil} onClick={() => setForm("edit")}>
            Edit
          </ChangeButton>
        )}
        {kind === "http" && (
          <ChangeButton icon={KeyRound} onClick={() => setForm("credential")}>
            Replace credential
          </ChangeButton>
        )}
      </RowActions>
      {form === "edit" && <EditServerForm server={server} {...formProps} />}
      {form === "credential" && <CredentialForm {...formProps} />}
      <div className="text-xs">
        <Facts
          facts={{
            Credential:
              kind === "http" &&
              (headerNames.length > 0 ? `Sent in ${headerNames.join(", ")}, and never shown` : "None"),
            Timeout: `${plural(server.timeout_secs, "second")} a call`,
          }}
        />
      </div>
      {canAdmin && (
        <RowPart title="Tools, in the server's own words">
          <Loaded read={listing} what="its tools">
            {(data) =>
              data && !data.error ? (
                <ToolList listing={data} />
              ) : (
                <NothingYet>Agents get none of its tools while it is {data ? "unavailable" : "off"}.</NothingYet>
              )
            }
          </Loaded>
        </RowPart>
      )}
    </OpeningRow>
  );
}
