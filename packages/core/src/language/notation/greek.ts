const SMALL =
  "alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω";
const CAPITAL = "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω";

/** The Greek letters that LaTeX has a command for, by that command's name. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  [...`${SMALL} ${CAPITAL}`.matchAll(/(\w+) (\S)/g)].map(([, name, letter]) => [name, letter]),
);
export const GREEK_NAMES: ReadonlyMap<string, string> = new Map([...GREEK].map(([name, letter]) => [letter, name]));

/** A name as a symbol and its subscript: `gamma1`, `γ₁` and `gamma_1` are all γ and 1. */
export function symbolParts(name: string): { base: string; subscript: string } {
  const plain = name.normalize("NFKC");
  const [, base = plain, subscript = ""] = plain.match(/^([^_]+)_(.+)$/) ?? plain.match(/^(\D+)(\d+)$/) ?? [];
  return { base: GREEK.get(base) ?? base, subscript };
}

/** A name as people write it in plain text, such as γ₁. */
export function symbolOf(name: string): string {
  if (/^[^[@]+\[/.test(name)) return name.replace(/^[^[]+/, symbolOf);
  if (name.includes("@")) return name.replace(/^[^@]*/, symbolOf);
  const { base, subscript } = symbolParts(name);
  if (/^\d*$/.test(subscript)) return base + [...subscript].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("");
  return `${base}_${subscript}`;
}
