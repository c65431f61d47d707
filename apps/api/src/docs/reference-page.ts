import { html, raw } from "hono/html";
import type { JsonSchema, OpenApi, Operation } from "./openapi.ts";
import { referenceStyle } from "./reference-style.ts";
import { type Field, fieldsOf, typeLabel, variantsOf } from "./schema-fields.ts";

type Html = ReturnType<typeof html>;

const anchor = (name: string): string => name.toLowerCase().replace(/\W+/g, "-");

/** Descriptions use backticks for code, and no other Markdown. */
const prose = (text: string): Html =>
  html`${text.split("`").map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece))}`;

function fieldTable(fields: Field[], markRequired: boolean): Html {
  const rows = fields.map(
    ({ name, type, required, notes }) => html`<tr>
      <td><code>${name}</code>${markRequired && required ? html` <span class="muted">required</span>` : ""}</td>
      <td class="muted"><code>${type}</code></td><td>${prose(notes)}</td></tr>`,
  );
  return html`<table class="fields">${rows}</table>`;
}

function shapes(
  title: string,
  content: Record<string, { schema: JsonSchema }> | undefined,
  api: OpenApi,
  markRequired: boolean,
): Html[] {
  return Object.entries(content ?? {}).flatMap(([mediaType, { schema }]) =>
    variantsOf(schema).map(
      (variant, index) => html`<h3>${index === 0 ? title : "or"}
        <code class="muted">${mediaType === "application/json" ? typeLabel(variant) : mediaType}</code>
        <span class="muted">${prose(variant.description ?? "")}</span></h3>
        ${fieldTable(fieldsOf(variant, api.components.schemas), markRequired)}`,
    ),
  );
}

function operationSection(method: string, path: string, operation: Operation, api: OpenApi): Html {
  const [[status, success] = ["", undefined], ...others] = Object.entries(operation.responses);
  const parameters = operation.parameters.map(
    ({ name, required, description = "", schema, in: place }): Field => ({
      name,
      required,
      notes: description,
      type: `${place}: ${typeLabel(schema)}`,
    }),
  );
  return html`<details id="${operation.operationId}">
    <summary><b class="${method}">${method.toUpperCase()}</b><code>${path}</code><span>${prose(operation.summary)}</span></summary>
    <div>
      <p>${operation.description}</p>
      ${parameters.length > 0 ? html`<h3>Parameters</h3>${fieldTable(parameters, true)}` : ""}
      ${shapes("Body", operation.requestBody?.content, api, true)}
      ${shapes(`Answer ${status}`, success?.content, api, false)}
      <h3>Other outcomes</h3>
      <table class="outcomes">${others.map(([code, { description }]) => html`<tr><td><code>${code}</code></td><td>${prose(description)}</td></tr>`)}</table>
    </div>
  </details>`;
}

/** The API reference as one page with no script and nothing to fetch, so that it works offline. */
export function referencePage(api: OpenApi): Html {
  const operations = Object.entries(api.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, operation })),
  );
  const sections = api.tags.map(
    ({ name }) => html`<h2 id="${anchor(name)}">${name}</h2>
      ${operations.filter(({ operation }) => operation.tags.includes(name)).map(({ method, path, operation }) => operationSection(method, path, operation, api))}`,
  );
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${api.info.title}</title><link rel="icon" href="data:,"><style>${raw(referenceStyle)}</style>
</head>
<body>
  <nav aria-label="Sections">${api.tags.map(({ name }) => html`<a href="#${anchor(name)}">${name}</a>`)}</nav>
  <main>
    <h1>${api.info.title} <small class="muted">${api.info.version}</small></h1>
    <p>${prose(api.info.description)} This page is made from <a href="/openapi.json">/openapi.json</a>.</p>
    <pre>curl -H "Authorization: Bearer $ADMIN_TOKEN" ${api.servers[0]?.url}/workspaces</pre>
    <h3>Errors</h3>
    ${fieldTable(fieldsOf(api.components.schemas.Error ?? {}, api.components.schemas), false)}
    ${sections}
  </main>
</body>
</html>`;
}
