import type { EnvRequirement } from "@flotilla/protocol";

/** The requirements that none of the org's secrets meets, each in words. */
export const missingEnv = (wanted: readonly EnvRequirement[], keys: readonly string[]): string[] =>
  wanted
    .map((requirement) => (typeof requirement === "string" ? [requirement] : requirement.any_of))
    .filter((names) => !names.some((name) => keys.includes(name)))
    .map((names) => names.join(" or "));
