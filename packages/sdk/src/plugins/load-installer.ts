/** Loaded late, so that an agent with no plugins starts without the readers of YAML and tar. */
export const loadInstaller = (): Promise<typeof import("./install.ts")> => import("./install.ts");
