import { entry, type Locale } from "@wabah/base";

/** A way to fit, solve or draw. In English it is the key of the study file, and names such as rk4 stay in any language. */
export function methodName(key: string, { t }: Locale): string {
  const names = {
    "least-squares": t("least-squares"),
    poisson: t("poisson"),
    "negative-binomial": t("negative-binomial"),
    euler: t("euler"),
    auto: t("auto"),
    exact: t("exact"),
    leap: t("leap"),
    uniform: t("uniform"),
    loguniform: t("loguniform"),
    triangular: t("triangular"),
  };
  return entry(names, key) ?? key;
}
