import type { A2aVersion } from "@flotilla/protocol";
import ipaddr from "ipaddr.js";
import { asJson, asList, asText, type Json } from "../a2a/model.ts";
import { whyRefused, withoutBrackets } from "../outbound/address-rules.ts";
import type { WorkspaceRecord } from "../workspaces/find-workspace.ts";
import { interfacesOf } from "./agent-profile.ts";

const DEFAULT_MODES = ["text/plain"];
const PRIVATE_NAME = /^[^.]+$|\.(?:localhost|local|internal|lan|home\.arpa)$/;

/** With the slash, or clients drop the id when they resolve the card's path against it. */
export const doorUrl = (publicUrl: string, id: string): string => `${publicUrl}/a2a/${id}/`;

const interfacesAt = (url: string): Json[] =>
  ["1.0", "0.3"].map((protocolVersion) => ({ url, protocolBinding: "JSONRPC", protocolVersion }));

function texts(value: unknown): string[] | undefined {
  const list = Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
  return list.length > 0 ? list : undefined;
}

/** A link is kept only if it leads somewhere public, and not to the agent's own host. */
function publicLink(link: unknown, ownUrls: (string | undefined)[]): string | undefined {
  if (typeof link !== "string" || !/^https?:\/\//i.test(link) || !URL.canParse(link)) return undefined;
  const { hostname } = new URL(link);
  if (ownUrls.some((own) => own && URL.canParse(own) && new URL(own).hostname === hostname)) return undefined;
  const host = withoutBrackets(hostname);
  return (ipaddr.isValid(host) ? whyRefused(host, false) : PRIVATE_NAME.test(host)) ? undefined : link;
}

function skillsOf(card: Json): Json[] {
  const stated: unknown[] = Array.isArray(card.skills) ? card.skills : [];
  return stated.flatMap((entry) => {
    const skill = typeof entry === "string" ? { name: entry } : asJson(entry);
    const name = asText(skill.name) ?? asText(skill.id);
    if (!name) return [];
    const optional = {
      examples: texts(skill.examples),
      inputModes: texts(skill.inputModes),
      outputModes: texts(skill.outputModes),
    };
    return [
      {
        id: asText(skill.id) ?? name,
        name,
        description: asText(skill.description) ?? name,
        tags: texts(skill.tags) ?? [name],
        ...optional,
      },
    ];
  });
}

const security: Record<A2aVersion, Json> = {
  "0.3": { securitySchemes: { bearer: { type: "http", scheme: "bearer" } }, security: [{ bearer: [] }] },
  "1.0": {
    securitySchemes: { bearer: { httpAuthSecurityScheme: { scheme: "bearer" } } },
    securityRequirements: [{ schemes: { bearer: { list: [] } } }],
  },
};

/**
 * A valid card for any workspace, however thin its own. It describes the agent in the agent's words, and says of
 * addresses, security and capabilities what is true of our door. The agent's signatures would no longer hold.
 */
export function buildCard(workspace: WorkspaceRecord, publicUrl: string, version: A2aVersion): Json {
  const card = workspace.agentCard ?? {};
  const url = doorUrl(publicUrl, workspace.id);
  const ownUrls = [workspace.url, ...interfacesOf(card).map((entry) => entry.url)];
  const name = asText(card.name) ?? workspace.name;
  const description = asText(card.description) ?? asText(workspace.role) ?? `The agent ${name}`;
  const skills = skillsOf(card);
  const provider = {
    organization: asText(asJson(card.provider).organization),
    url: publicLink(asJson(card.provider).url, ownUrls),
  };
  // Extensions are negotiated in headers, which only a push carries.
  const extensions =
    workspace.deliveryMode === "push"
      ? asList(asJson(card.capabilities).extensions).filter((entry) => asText(entry.uri))
      : [];

  return {
    name,
    description,
    version: asText(card.version) ?? "1.0.0",
    ...(version === "0.3" && { protocolVersion: "0.3.0", url, preferredTransport: "JSONRPC" }),
    supportedInterfaces: interfacesAt(url),
    capabilities: {
      streaming: true,
      pushNotifications: true,
      extensions: extensions.length > 0 ? extensions : undefined,
    },
    defaultInputModes: texts(card.defaultInputModes) ?? DEFAULT_MODES,
    defaultOutputModes: texts(card.defaultOutputModes) ?? DEFAULT_MODES,
    // 1.0 wants at least one.
    skills: skills.length > 0 ? skills : [{ id: "general", name, description, tags: ["general"] }],
    provider: provider.organization && provider.url ? provider : undefined,
    iconUrl: publicLink(card.iconUrl, ownUrls),
    documentationUrl: publicLink(card.documentationUrl, ownUrls),
    ...security[version],
  };
}

/** An agent's own card as its peers see it: unchanged, except that any address in it becomes ours. */
export function readdressCard<Card extends Json | null | undefined>(card: Card, publicUrl: string, id: string): Card {
  if (!card || !(card.url || card.supportedInterfaces || card.additionalInterfaces)) return card;
  const url = doorUrl(publicUrl, id);
  return {
    ...card,
    url: card.url ? url : card.url,
    preferredTransport: card.preferredTransport && "JSONRPC",
    supportedInterfaces: card.supportedInterfaces && interfacesAt(url),
    additionalInterfaces: card.additionalInterfaces && [{ url, transport: "JSONRPC" }],
    signatures: undefined,
  };
}
