import { refusal } from "@wabah/base";
import { type Model, modelToSbml, modelToYaml } from "@wabah/core";
import { modelToLatex } from "@wabah/core/workbench";

const WRITERS = {
  yaml: { write: modelToYaml, ending: "yaml" },
  sbml: { write: modelToSbml, ending: "xml" },
  latex: { write: modelToLatex, ending: "tex" },
};

export type ModelForm = keyof typeof WRITERS;
export const MODEL_FORMS = Object.keys(WRITERS) as ModelForm[];

/** How to write a model in a form, and its file's ending. Only LaTeX can show the bifurcations over a parameter. */
export function modelWriter(form: ModelForm, bifurcation?: string): { write(model: Model): string; ending: string } {
  if (bifurcation !== undefined && form !== "latex") throw refusal("conflict/bifurcation-export", { form });
  const { write, ending } = WRITERS[form];
  return { write: (model) => write(model, { bifurcation }), ending };
}
