import { resolve } from "node:path";
import type { Warning } from "@wabah/base";
import { readDocument, usesOfTable } from "@wabah/core/workbench";
import {
  addDataset,
  addToCatalogue,
  checkDataset,
  checkNewName,
  copyName,
  listCatalogue,
  lossWarnings,
  removeFromCatalogue,
} from "@wabah/store";
import type { Command } from "commander";
import type { Context } from "../context";
import { withBareName } from "../data-files";
import { loadStudy, readStudy } from "../files";
import { additionView, catalogueView, messageView } from "../terminal/simple-views";

export function addStudyCommands(program: Command, context: Context): void {
  const studies = program.command("studies").description("list, show and store studies");

  studies
    .command("list")
    .description("list the bundled and stored studies")
    .action(() => context.print(catalogueView("studies", listCatalogue(context.existingArchive(), "study"))));

  studies
    .command("show <study>")
    .description("print a study file, to read or to copy")
    .action(async (reference: string) => {
      const { study, inputs } = await loadStudy(reference, context.existingArchive);
      context.print({
        json: () => readDocument({ name: reference, content: inputs.study }).value as object,
        table: () => [inputs.study.trimEnd()],
        csv: () => [
          ["study", "model", "scenario"],
          ...study.scenarios.map(({ name }) => [study.name, study.protocol.model.name, name]),
        ],
        warnings: study.warnings,
      });
    });

  studies
    .command("add <file>")
    .description("store a study under its name, with copies of the model and tables that it names by a path or a URL")
    .action(async (path: string) => {
      const { study, inputs, modelIsFile, tables } = await readStudy(path, context.existingArchive);
      const { name, title, warnings } = study;
      checkNewName(context.existingArchive(), "study", name);
      const addition = {
        name,
        title,
        text: inputs.study,
        modelText: modelIsFile ? inputs.model : undefined,
        path: resolve(path),
      };
      const lost: Warning[] = [];
      for (const table of tables) {
        const uses = usesOfTable({ name: path, content: inputs.study }, table.name);
        const checked = await checkDataset({ ...table, uses, name: copyName(name, table.name) });
        lost.push(...(await lossWarnings(context.archive(), checked)));
        addDataset(context.archive(), withBareName(checked));
      }
      const status = addToCatalogue(context.archive(), "study", addition);
      context.print(additionView(({ t }) => t("Study"), name, status, [...lost, ...warnings]));
    });

  studies
    .command("remove <name>")
    .description("remove a stored study; runs keep their own copies")
    .action((name: string) => {
      removeFromCatalogue(context.existingArchive(), "study", name);
      context.print(messageView(({ t }) => t("Removed study {name}.", { name }), { name, removed: true }));
    });
}
