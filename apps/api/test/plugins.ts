import { packPlugin } from "@flotilla/plugins";

/** A plugin's files from texts by path. Shell scripts are executable. */
export const pluginFiles = (texts: Record<string, string | Buffer>) =>
  Object.entries(texts).map(([path, text]) => ({ path, content: Buffer.from(text), executable: path.endsWith(".sh") }));

/** What `POST /plugins` takes. */
export const tarball = (manifest: string, others = {}) =>
  packPlugin(pluginFiles({ "plugin.yaml": manifest, ...others }));
