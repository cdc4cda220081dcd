import { analyze } from "@wabah/core";
import { markingAdvice } from "@wabah/core/workbench";
import type { Command } from "commander";
import type { Context } from "../context";
import { loadModel } from "../files";
import { analysisView } from "../terminal/analysis-view";
import { type InfectedFlag, infectedOption, pairs, setOption, withFlags } from "./flags";

export function addAnalyzeCommand(program: Command, context: Context): void {
  program
    .command("analyze")
    .description("work out a model's R0, elasticities, equilibria and stability")
    .argument("<model>", "a name or a path")
    .addOption(setOption())
    .addOption(infectedOption())
    .option("--bifurcation <parameter>", "find where R0 is 1, and follow the equilibria over this parameter")
    .action((reference: string, flags: { set?: string[]; bifurcation?: string } & InfectedFlag) => {
      const model = loadModel(reference, context.existingArchive, flags.infected);
      const advice = markingAdvice(model);
      const options = { set: pairs("--set", flags.set), bifurcation: flags.bifurcation };
      const analysis = withFlags(() => analyze(model, options));
      context.print(analysisView(model, { ...analysis, warnings: [...analysis.warnings, ...advice] }));
    });
}
