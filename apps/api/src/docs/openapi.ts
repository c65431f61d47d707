import { ErrorBody } from "@flotilla/protocol";
import { z } from "zod";
import { accessRules, needsCredential } from "../auth/access.ts";
import type { Route, RouteGroup } from "../http/route.ts";

export type JsonSchema = z.core.JSONSchema.JSONSchema;
type Content = Record<string, { schema: JsonSchema }>;

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  required: boolean;
  description?: string;
  schema: JsonSchema;
}

export interface Operation {
  operationId: string;
  summary: string;
  description: string;
  tags: string[];
  security: Record<string, never[]>[];
  parameters: Parameter[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, { description: string; content?: Content }>;
}

export interface OpenApi {
  openapi: "3.1.0";
  info: { title: string; version: string; description: string; license: { name: string; identifier: string } };
  servers: { url: string }[];
  tags: { name: string }[];
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, JsonSchema>; securitySchemes: Record<string, unknown> };
}

const COMPONENTS = "#/components/schemas/";

/** Converts zod schemas, and collects the named ones as shared components. */
class Schemas {
  readonly named: Record<string, JsonSchema> = {};

  // Always as input: answers have no transforms, and this way they stay open to fields that later releases add.
  convert(schema: z.ZodType): JsonSchema {
    // Inside a wrapper, a named schema becomes a reference even at the top.
    const wrapped = z.toJSONSchema(z.object({ it: schema }), { io: "input", unrepresentable: "any" });
    const { $defs, properties } = JSON.parse(JSON.stringify(wrapped).replaceAll("#/$defs/", COMPONENTS));
    Object.assign(this.named, $defs);
    return properties.it;
  }

  json(schema: z.ZodType): Content {
    return { "application/json": { schema: this.convert(schema) } };
  }
}

function parametersOf(route: Route, schemas: Schemas): Parameter[] {
  const inPath = [...route.path.matchAll(/:(\w+)/g)].map(([, name = ""]): Parameter => {
    const schema: JsonSchema = /id$/i.test(name) ? { type: "string", format: "uuid" } : { type: "string" };
    return { name, in: "path", required: true, description: name === "id" ? "The workspace" : undefined, schema };
  });
  const query = route.query && schemas.convert(route.query);
  const inQuery = Object.entries(query?.properties ?? {}).map(([name, property]): Parameter => {
    const { description, ...schema } = property as JsonSchema;
    return { name, in: "query", required: query?.required?.includes(name) ?? false, description, schema };
  });
  const inHeader = Object.entries(route.headers ?? {}).map(
    ([name, description]): Parameter => ({
      name,
      in: "header",
      required: description.startsWith("Required"),
      description,
      schema: { type: "string" },
    }),
  );
  return [...inPath, ...inQuery, ...inHeader];
}

function requestBodyOf(route: Route, schemas: Schemas): Operation["requestBody"] {
  if (route.upload && "mediaType" in route.upload) {
    const { mediaType } = route.upload;
    return { required: true, content: { [mediaType]: { schema: { type: "string", contentMediaType: mediaType } } } };
  }
  if (route.upload) {
    const files: JsonSchema = {
      type: "array",
      items: { type: "string", contentMediaType: "application/octet-stream" },
    };
    const schema: JsonSchema = {
      type: "object",
      properties: { [route.upload.field]: files },
      required: [route.upload.field],
    };
    return { required: true, content: { "multipart/form-data": { schema } } };
  }
  const body = route.bodyShape ?? route.body;
  return body && { required: !body.safeParse({}).success, content: schemas.json(body) };
}

function responsesOf(route: Route, schemas: Schemas): Operation["responses"] {
  const { answer, access, path, status = 200 } = route;
  const outcomes: Record<string, string> = {
    ...((route.body || route.bodyShape || route.query || path.includes(":")) && {
      400: "The input is wrong; `error` names the field",
    }),
    ...(access !== "open" && {
      401: "The token is missing, not valid, or another workspace's",
      403: "The token's scope does not allow it",
    }),
    ...(/:id\b/.test(path) && { 404: "No such workspace in this org" }),
    ...route.outcomes,
    default:
      "Any other failure, such as 413 for a body that is too large, 429 over the rate limit, or 503 without the database",
  };
  const content = "mediaType" in answer ? { [answer.mediaType]: { schema: {} } } : schemas.json(answer);
  return {
    [status]:
      status === 101 ? { description: "The connection becomes a WebSocket" } : { description: "Success", content },
    ...Object.fromEntries(
      Object.entries(outcomes).map(([code, description]) => [
        code,
        { description, content: schemas.json(route.outcomeBodies?.[Number(code)] ?? ErrorBody) },
      ]),
    ),
  };
}

export function buildOpenApi(groups: readonly RouteGroup[], server: { version: string; publicUrl: string }): OpenApi {
  const schemas = new Schemas();
  const paths: OpenApi["paths"] = {};
  for (const { name, routes } of groups) {
    for (const route of routes) {
      const path = route.path.replace(/:(\w+)/g, "{$1}");
      const operation: Operation = {
        operationId: route.id,
        summary: route.summary,
        description: `Who: ${accessRules[route.access].description}.`,
        tags: [name],
        security:
          route.access === "open" ? [] : needsCredential(route.access) ? [{ bearer: [] }] : [{ bearer: [] }, {}],
        parameters: parametersOf(route, schemas),
        requestBody: requestBodyOf(route, schemas),
        responses: responsesOf(route, schemas),
      };
      paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation };
    }
  }
  return {
    openapi: "3.1.0",
    info: {
      title: "Flotilla API",
      version: server.version,
      description:
        "Send a token as `Authorization: Bearer <token>`. The token decides the org; the operator picks another with `X-Molecule-Org-Id`. " +
        "Bodies are JSON, times are RFC 3339 in UTC, and money is in US cents.",
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: server.publicUrl }],
    tags: groups.map(({ name }) => ({ name })),
    paths,
    components: { schemas: schemas.named, securitySchemes: { bearer: { type: "http", scheme: "bearer" } } },
  };
}
