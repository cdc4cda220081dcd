import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests that cross packages use the library as it is built, which runs several times as fast as the source does here.
  resolve: { alias: { wabah: fileURLToPath(new URL("dist/library/index.js", import.meta.url)) } },
  test: {
    include: ["{packages,apps}/*/src/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: "test/support/each-file.ts",
    globalSetup: "test/support/shared-folder.ts",
    // Many tests wait on a process, and loading the source afresh for each file would take as long as the tests do.
    maxWorkers: availableParallelism() + 1,
    isolate: false,
    // The built command is tested as it is, without being transformed again.
    server: { deps: { external: [/\/dist\//] } },
    // Many tests start real processes. The limit only catches a hang; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
