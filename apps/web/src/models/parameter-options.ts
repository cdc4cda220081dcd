import { parameterLabel } from "@wabah/reports/words";

export function parameterOptions(parameters: readonly { name: string; label?: string }[]): [string, string][] {
  return parameters.map((parameter) => [parameter.name, parameterLabel([parameter], parameter.name)]);
}
