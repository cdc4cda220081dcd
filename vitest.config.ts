import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { BRIEF_RUN } from "./test/support/compiler.ts";

/** The files that start processes and browsers take longest, and would otherwise be left to one worker at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rankOf = ({ moduleId }: TestSpecification): number =>
      [/\/test\/(redis|crash)/, /\/test\/(journeys|api)/, /\/test\/[^/]+$/, /./].findIndex((kind) =>
        kind.test(moduleId),
      );
    return (await super.sort(files)).sort((a, b) => rankOf(a) - rankOf(b));
  }
}

export default defineConfig({
  // Tests that cross packages use the library as it is built, which runs several times as fast as the source does here.
  resolve: { alias: { wabah: fileURLToPath(new URL("dist/library/index.js", import.meta.url)) } },
  test: {
    include: ["{packages,apps}/*/src/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: "test/support/each-file.ts",
    globalSetup: "test/support/shared-folder.ts",
    // Many tests wait on a process, and loading the source afresh for each file would take as long as the tests do.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongestFirst },
    isolate: false,
    execArgv: BRIEF_RUN,
    // The built command is tested as it is, without being transformed again.
    server: { deps: { external: [/\/dist\//] } },
    // Many tests start real processes. The limit only catches a hang; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
