import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { scratch } from "../measure";

/** Debian's Python is the one that has python3-scipy. */
export const PYTHON = process.env.WABAH_PYTHON ?? "/usr/bin/python3";

/** Compiles one of the C++ peers with g++, and gives its binary. */
export function compiled(peer: "boost" | "gillespie"): string {
  const binary = join(scratch, peer);
  execFileSync("g++", ["-std=c++17", "-O3", "-march=native", `bench/peers/${peer}.cpp`, "-o", binary], {
    stdio: "inherit",
  });
  return binary;
}
