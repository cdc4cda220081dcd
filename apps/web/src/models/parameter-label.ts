import { symbolOf } from "@wabah/core/format";

/** "First-dose rate, γ₁". */
export function parameterLabel(parameters: readonly { name: string; label?: string }[], name: string): string {
  const label = parameters.find((parameter) => parameter.name === name)?.label;
  return label ? `${label}, ${symbolOf(name)}` : symbolOf(name);
}

export function parameterOptions(parameters: readonly { name: string; label?: string }[]): [string, string][] {
  return parameters.map((parameter) => [parameter.name, parameterLabel([parameter], parameter.name)]);
}
