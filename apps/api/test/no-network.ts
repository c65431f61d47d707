/** For `startApp({ network })`: no name resolves and no socket opens, so a URL under test is never contacted. */
export const noNetwork = {
  resolve: () => Promise.reject(Object.assign(new Error("no network"), { code: "ENOTFOUND" })),
  connect: () => Promise.reject(Object.assign(new Error("no network"), { code: "ENETUNREACH" })),
};
