/** @type {import("next").NextConfig} */
const config = {
  transpilePackages: ["@wabah/core", "@wabah/store"],
  serverExternalPackages: ["better-sqlite3"],
  poweredByHeader: false,
  agentRules: false,
  images: { unoptimized: true },
  // Types are checked across the whole workspace by `npm run typecheck`.
  typescript: { ignoreBuildErrors: true },
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "X-Frame-Options", value: "DENY" },
      ],
    },
  ],
  webpack(webpack) {
    webpack.module.rules.push({ resourceQuery: /raw/, type: "asset/source" });
    return webpack;
  },
};

export default config;
