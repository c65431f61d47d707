export interface UninstallPluginOptions {
  /** The agent's project folder. Default: the current one. */
  dir?: string;
  /** Default: `process.emitWarning`. */
  onWarning?(message: string): void;
}

export interface InstallPluginOptions extends UninstallPluginOptions {
  /** `local://<name>` (the default), `local://<name>@<version>` or `github://<owner>/<repo>#<ref>`. */
  source?: string;
  /** Such as `claude_code`. Default: that of the version that it replaces, or else the workspace's. */
  runtime?: string;
  /** The content hash that the plugin must have. */
  sha256?: string;
  /** Whether its `setup.sh` is run. Default true. */
  runSetup?: boolean;
  /** For `setup.sh`. Default 300. */
  timeoutSecs?: number;
}

export interface InstalledPlugin {
  name: string;
  version: string;
  /** Its content hash. */
  sha256: string;
  runtime: string;
  /** The folder that holds its files. */
  path: string;
  skills: string[];
  warnings: string[];
}
