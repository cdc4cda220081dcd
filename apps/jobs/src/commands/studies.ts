import { resolve } from "node:path";
import { readDocument } from "@wabah/core/workbench";
import { addToCatalogue, checkNewName, listCatalogue } from "@wabah/store";
import type { Command } from "commander";
import type { Context } from "../context";
import { loadStudy, readStudy } from "../files";
import { catalogueView, messageView } from "../terminal/simple-views";

export function addStudyCommands(program: Command, context: Context): void {
  const studies = program.command("studies").description("list, show and store studies");

  studies
    .command("list")
    .description("list the bundled and stored studies")
    .action(() => context.print(catalogueView("studies", listCatalogue(context.existingArchive(), "study"))));

  studies
    .command("show <study>")
    .description("print a study file, to read or to copy")
    .action((reference: string) => {
      const { study, inputs } = loadStudy(reference, context.existingArchive);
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
    .description("store a study under its name, with a copy of its model if that is a file")
    .action((path: string) => {
      const { study, inputs, modelIsFile } = readStudy(path, context.existingArchive);
      const { name, title, warnings } = study;
      checkNewName(context.existingArchive(), "study", name);
      const addition = {
        name,
        title,
        text: inputs.study,
        modelText: modelIsFile ? inputs.model : undefined,
        path: resolve(path),
      };
      const status = addToCatalogue(context.archive(), "study", addition);
      context.print(messageView(`Study ${name} ${status}.`, { name, status }, warnings));
    });
}
