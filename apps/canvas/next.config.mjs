/** @type {import("next").NextConfig} */
export default {
  output: "export",
  trailingSlash: true,
  transpilePackages: ["@flotilla/cron", "@flotilla/fleet", "@flotilla/protocol"],
  // `npm run typecheck` checks the types; doing it here too would slow every first start.
  typescript: { ignoreBuildErrors: true },
};
