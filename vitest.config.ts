import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { BRIEF_RUN } from "./test/support/compiler.ts";

/**
 * The long journeys come first, or one worker would be left with them at the end. Beside them run the files that mostly
 * wait for a lease or a timeout, which together would leave the cores idle.
 */
const ORDER = [
  /\/journeys\/(making|reading)/,
  /\/test\/(redis|crash|workers|serving)/,
  /\/test\/(journeys\/)?[^/]+$/,
  /./,
];

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rankOf = ({ moduleId }: TestSpecification): number => ORDER.findIndex((kind) => kind.test(moduleId));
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
