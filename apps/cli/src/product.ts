import { fileURLToPath } from "node:url";
import manifest from "../../../package.json" with { type: "json" };

export const version: string = manifest.version;

// The build copies these directories beside the bundle.
export const migrationsDir: string = fileURLToPath(new URL("migrations", import.meta.url));
export const templatesDir: string = fileURLToPath(new URL("templates", import.meta.url));
export const canvasDir: string = fileURLToPath(new URL("canvas", import.meta.url));
