import type { OrgImported, OrgTemplate, SecretInfo } from "@flotilla/protocol";
import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { useNeedsServer } from "../live/live-store.ts";
import { useRead } from "../live/use-read.ts";
import { clearFilters, showOverlay, showPage } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Modal } from "../ui/modal.tsx";
import { plural } from "../ui/plural.ts";
import { NothingYet, rowList, Tag } from "../ui/section.tsx";
import { useAction } from "../ui/use-action.ts";
import { offerToConnect } from "./connect-team.tsx";
import { missingEnv } from "./missing-env.ts";

const close = (): void => showOverlay(null);

function showSecrets(): void {
  close();
  showPage("secrets");
}

interface ChoiceProps {
  template: OrgTemplate;
  /** The names of the org's secrets. */
  keys: string[];
  busy: boolean;
  onBusy: (busy: boolean) => void;
}

function Choice({ template, keys, busy, onBusy }: ChoiceProps): ReactNode {
  const { dir, name, description, workspaces } = template;
  const needsServer = useNeedsServer();
  const missing = missingEnv(template.required_env, keys);
  const advised = missingEnv(template.recommended_env, keys);
  const force = missing.length > 0;
  const add = useAction(async () => {
    if (busy) return;
    onBusy(true);
    const body = { dir, force };
    const imported = await request<OrgImported>("POST", "/org/import", { body }).finally(() => onBusy(false));
    close();
    clearFilters();
    showPage(null);
    offerToConnect(imported);
  });
  const verb = force ? "Add anyway" : "Add";
  return (
    <li className="flex flex-col gap-2 p-3">
      <div className="flex items-center gap-4">
        <div className="wrap-anywhere min-w-0 flex-1">
          <h3 className="flex flex-wrap items-center gap-x-2 font-medium">
            {name} <Tag>{plural(workspaces, "agent")}</Tag>
          </h3>
          <p className="mt-1 text-pretty text-muted">{description}</p>
          {advised.length > 0 && (
            <p className="mt-1 text-muted text-xs">Works best with the org secrets {advised.join(", ")}.</p>
          )}
        </div>
        <Button aria-label={`${verb}: ${name}`} aria-busy={add.pending} onClick={add.submit} {...needsServer}>
          {add.pending ? "Adding…" : verb}
        </Button>
      </div>
      {force && (
        <Callout tone="warn">
          It needs secrets that the org lacks: {missing.join(", ")}.{" "}
          <button type="button" className="font-medium underline underline-offset-2" onClick={showSecrets}>
            Set them
          </button>
        </Callout>
      )}
      {add.error && <Callout tone="bad">{add.error}</Callout>}
    </li>
  );
}

async function readOffer(): Promise<{ templates: OrgTemplate[]; keys: string[] }> {
  const [templates, secrets] = await Promise.all([
    request<OrgTemplate[]>("GET", "/org/templates"),
    request<SecretInfo[]>("GET", "/settings/secrets"),
  ]);
  return { templates, keys: secrets.map(({ key }) => key) };
}

export function TemplatesDialog(): ReactNode {
  const read = useRead("templates", readOffer);
  const [busy, setBusy] = useState(false);
  return (
    <Modal
      wide
      title="Start from a template"
      description="Each adds a small team with its roles and prompts. You then connect an agent of your own to each place."
      onClose={close}
    >
      <Loaded read={read} what="the templates">
        {({ templates, keys }) =>
          templates.length === 0 ? (
            <NothingYet>This server has no templates.</NothingYet>
          ) : (
            <ul className={rowList}>
              {templates.map((template) => (
                <Choice key={template.dir} {...{ template, keys, busy }} onBusy={setBusy} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Modal>
  );
}
