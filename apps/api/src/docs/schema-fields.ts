import type { JsonSchema } from "./openapi.ts";

export interface Field {
  name: string;
  type: string;
  required: boolean;
  notes: string;
}

type Named = Record<string, JsonSchema>;

const resolve = (schema: JsonSchema, named: Named): JsonSchema => named[schema.$ref?.split("/").at(-1) ?? ""] ?? schema;

/** The shapes that a schema allows. */
export const variantsOf = (schema: JsonSchema): JsonSchema[] =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(variantsOf) ?? [schema];

/** A type as a reader would say it: `uuid | null`, `Workspace[]`, `"push" | "poll"`. */
export function typeLabel(schema: JsonSchema): string {
  const labels = variantsOf(schema).map((variant) => {
    if (variant.$ref) return variant.$ref.split("/").at(-1);
    const values = "const" in variant ? [variant.const] : variant.enum;
    if (values) return values.map((value) => JSON.stringify(value)).join(" | ");
    if (variant.type === "array") return `${typeLabel((variant.items ?? {}) as JsonSchema)}[]`;
    return variant.format ?? [variant.type ?? "any"].flat().join(" | ");
  });
  return labels.join(" | ");
}

/** The fields of an object, or of the objects in a list, with nested ones named by their path. */
export function fieldsOf(schema: JsonSchema, named: Named, prefix = ""): Field[] {
  return variantsOf(schema).flatMap((variant) => {
    const object = resolve(variant, named);
    // A schema that holds itself is listed once.
    const { [variant.$ref?.split("/").at(-1) ?? ""]: _entered, ...others } = named;
    if (object.type === "array")
      return fieldsOf((object.items ?? {}) as JsonSchema, others, prefix.replace(/\.$/, "[]."));
    return Object.entries((object.properties ?? {}) as Named).flatMap(([name, property]) => {
      const fallback = property.default === undefined ? "" : `Default \`${JSON.stringify(property.default)}\``;
      const notes = [property.description ?? variantsOf(property)[0]?.description, fallback].filter(Boolean).join(". ");
      const field = {
        name: prefix + name,
        type: typeLabel(property),
        required: object.required?.includes(name) ?? false,
        notes,
      };
      return [field, ...fieldsOf(property, others, `${prefix}${name}.`)];
    });
  });
}
