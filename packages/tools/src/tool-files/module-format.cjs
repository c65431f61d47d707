const { readFileSync } = require("node:fs");
const { compileFunction } = require("node:vm");

/**
 * Whether a .js file of the user's own is "commonjs" or a "module", by its syntax. A package.json above a folder of
 * tools is usually about something else. Installed packages are left to Node.
 */
exports.formatOf = (path) => {
  if (!path.endsWith(".js") || path.includes("/node_modules/")) return undefined;
  const source = readFileSync(path, "utf8");
  if (!/\b(?:export|import)\b/.test(source)) return "commonjs";
  try {
    compileFunction(source.replace(/^\uFEFF?#!/, "//"));
    return "commonjs";
  } catch {
    return "module";
  }
};
