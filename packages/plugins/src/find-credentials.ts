import { redactCredentials } from "@flotilla/protocol";
import { isPair, isScalar, visit } from "yaml";
import type { ParsedManifest } from "./manifest.ts";

const PASSWORD_IN_URL = /:\/\/[^\s/:@]{0,256}:[^\s/@]{1,256}@/;
/** `$NAME`, `${NAME}`, `<yours>` and `...` only show where one would go. */
const PLACEHOLDER = /=["']?(?:\$\{?\w+\}?|<[\w -]{1,64}>|\.{3}|…)["']?|\$\{\w+\}/g;

function holdsCredential(typed: string): boolean {
  const text = typed.replace(PLACEHOLDER, " ");
  return redactCredentials(text) !== text || PASSWORD_IN_URL.test(text);
}

/** `apiKey` and `api-key` as `x_api_key`, the form in which the patterns know a field's name. */
const asVariable = (key: string): string => `x_${key.replace(/(?<=[a-z])(?=[A-Z])|[-. ]/g, "_")}`;

/** The lines of a manifest on which a value, a key or a comment looks like a credential. */
export function linesWithCredentials({ text, fields }: ParsedManifest): number[] {
  const lines = new Set<number>();
  visit(fields.document, {
    Scalar(place, node, ancestors) {
      const pair = ancestors.at(-1);
      const key = place === "value" && isPair(pair) && isScalar(pair.key) ? String(pair.key.value) : "";
      const value = String(node.value);
      if (holdsCredential(value) || holdsCredential(`${asVariable(key)}: ${value}`)) lines.add(fields.lineOf(node));
    },
  });
  for (const comment of text.matchAll(/#.*/g)) if (holdsCredential(comment[0])) lines.add(fields.lineAt(comment.index));
  return [...lines];
}
