import { resolve } from "node:path";
import type { Locale } from "@wabah/base";
import type { Model } from "@wabah/core";
import { markingAdvice } from "@wabah/core/workbench";
import { MODEL_FORMS, type ModelForm, modelWriter } from "@wabah/reports";
import { addToCatalogue, checkNewName, listCatalogue, modelAddition, removeFromCatalogue } from "@wabah/store";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { loadModel, readModelFile } from "../files";
import { modelView } from "../terminal/model-view";
import { noteWarnings } from "../terminal/output";
import { additionView, catalogueView, messageView } from "../terminal/simple-views";
import { type InfectedFlag, infectedOption, withFlags } from "./flags";

export function addModelCommands(program: Command, context: Context): void {
  const models = program.command("models").description("list, check, store and export models");

  models
    .command("list")
    .description("list the bundled and stored models")
    .action(() => context.print(catalogueView("models", listCatalogue(context.existingArchive(), "model"))));

  const command = (usage: string, description: string): Command =>
    models.command(usage).description(description).addOption(infectedOption());
  const load = (reference: string, { infected }: InfectedFlag): Model => {
    const model = loadModel(reference, context.existingArchive, infected);
    return { ...model, warnings: [...model.warnings, ...markingAdvice(model)] };
  };

  command("show <model>", "show a model's compartments, parameters and flows").action(
    (reference: string, flags: InfectedFlag) => context.print(modelView(load(reference, flags))),
  );

  command("check <file>", "report a model file's faults").action((reference: string, flags: InfectedFlag) => {
    const { name, compartments, parameters, flows, warnings } = load(reference, flags);
    const sizes = { compartments: compartments.length, parameters: parameters.length, flows: flows.length };
    const sentence = ({ t }: Locale): string => {
      const parts = [
        t("1 compartment|{count} compartments", { count: sizes.compartments }),
        t("1 parameter|{count} parameters", { count: sizes.parameters }),
        t("1 flow|{count} flows", { count: sizes.flows }),
      ];
      return t("{name} is valid: {parts}.", { name, parts: parts.join(", ") });
    };
    context.print(messageView(sentence, { name, valid: true, ...sizes }, warnings));
  });

  command("add <file>", "store a model under its name, in place of any stored before")
    .option("--name <name>", "another name than the file gives it")
    .action((path: string, flags: InfectedFlag & { name?: string }) => {
      const { model, addition } = modelAddition(readModelFile(path), flags);
      const { name } = model;
      checkNewName(context.existingArchive(), "model", name);
      const status = addToCatalogue(context.archive(), "model", { ...addition, path: resolve(path) });
      context.print(additionView(({ t }) => t("Model"), name, status, [...model.warnings, ...markingAdvice(model)]));
    });

  command("export <model>", "write a model in another form")
    .addOption(new Option("--to <form>", "the form to write").choices(MODEL_FORMS).default("yaml"))
    .option("--bifurcation <parameter>", "with latex, add the bifurcations over this parameter")
    .action((reference: string, flags: InfectedFlag & { to: ModelForm; bifurcation?: string }) => {
      const { write } = modelWriter(flags.to, flags.bifurcation);
      const model = load(reference, flags);
      process.stdout.write(withFlags(() => write(model)));
      noteWarnings(model.warnings, context.locale());
    });

  models
    .command("remove <name>")
    .description("remove a stored model; runs keep their own copies")
    .action((name: string) => {
      removeFromCatalogue(context.existingArchive(), "model", name);
      context.print(messageView(({ t }) => t("Removed model {name}.", { name }), { name, removed: true }));
    });
}
