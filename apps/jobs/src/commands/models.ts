import { resolve } from "node:path";
import { counted } from "@wabah/core/format";
import { checkModel, modelToLatex, modelToYaml, readDocument } from "@wabah/core/workbench";
import { addToCatalogue, checkNewName, listCatalogue } from "@wabah/store";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { loadModel, readSource } from "../files";
import { modelView } from "../terminal/model-view";
import { noteWarnings } from "../terminal/output";
import { catalogueView, messageView } from "../terminal/simple-views";

const EXPORTERS = { yaml: modelToYaml, latex: modelToLatex };

export function addModelCommands(program: Command, context: Context): void {
  const models = program.command("models").description("list, check, store and export models");

  models
    .command("list")
    .description("list the bundled and stored models")
    .action(() => context.print(catalogueView("models", listCatalogue(context.existingArchive(), "model"))));

  models
    .command("show <model>")
    .description("show a model's compartments, parameters and flows")
    .action((reference: string) => context.print(modelView(loadModel(reference, context.existingArchive))));

  models
    .command("check <file>")
    .description("report a model file's faults")
    .action((reference: string) => {
      const { name, compartments, parameters, flows, warnings } = loadModel(reference, context.existingArchive);
      const sizes = { compartments: compartments.length, parameters: parameters.length, flows: flows.length };
      const parts = [
        counted(sizes.compartments, "compartment"),
        counted(sizes.parameters, "parameter"),
        counted(sizes.flows, "flow"),
      ];
      context.print(messageView(`${name} is valid: ${parts.join(", ")}.`, { name, valid: true, ...sizes }, warnings));
    });

  models
    .command("add <file>")
    .description("store a model under its name, in place of any stored before")
    .action((path: string) => {
      const document = readDocument(readSource(path));
      const { name, title, warnings } = checkModel(document);
      checkNewName(context.existingArchive(), "model", name);
      const status = addToCatalogue(context.archive(), "model", {
        name,
        title,
        text: document.text,
        path: resolve(path),
      });
      context.print(messageView(`Model ${name} ${status}.`, { name, status }, warnings));
    });

  models
    .command("export <model>")
    .description("write a model in another form")
    .addOption(new Option("--to <form>", "the form to write").choices(Object.keys(EXPORTERS)).default("yaml"))
    .action((reference: string, { to }: { to: keyof typeof EXPORTERS }) => {
      const model = loadModel(reference, context.existingArchive);
      process.stdout.write(EXPORTERS[to](model));
      noteWarnings(model.warnings);
    });
}
