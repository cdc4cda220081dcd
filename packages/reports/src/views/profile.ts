import type { Locale } from "@wabah/base";
import type { ProfileInterval, StudySummary } from "@wabah/core/workbench";
import { type Block, joined, noteOf, sectionOf, type Table } from "../blocks";
import { pointsOf } from "../chart";
import { inputInSentence, inputTitle } from "../words";
import { gallery, MOST_CHARTS, SMALL_HEIGHT } from "./gallery";
import type { ExportTable, View } from "./view";

/** A curve is drawn up to this many times the rise that ends its interval. */
const HIGHEST = 4;

const profileTable: ExportTable = {
  name: "profiles",
  label: ({ t }) => t("profiles"),
  header: ["run", "parameter", "best", "lower", "upper", "value", "rise"],
  *rows({ runs }) {
    for (const { id, findings } of runs) {
      for (const [name, { best, lower, upper, values, rises }] of Object.entries(findings.summary.fit?.profile ?? {}))
        for (const [at, value] of values.entries()) yield [id, name, best, lower, upper, value, rises[at]];
    }
  },
};

export const profileView: View = {
  place: "appendix",
  headline: ({ summary, scenarios }, locale) => (scenarios.length > 1 ? undefined : answerOf(summary, locale)),
  ofRun({ summary }, { locale }) {
    const { t } = locale;
    const { fit, warnings } = summary;
    if (!fit?.profile) return [];
    const profiles = Object.entries(fit.profile);
    const isOpen = ({ lower, upper }: ProfileInterval): number => Number(lower === null || upper === null);
    const shown = profiles.toSorted((a, b) => isOpen(b[1]) - isOpen(a[1])).slice(0, MOST_CHARTS);
    const curves = gallery(
      shown.map(([name, profile]) => curveOf(inputTitle(summary, name), profile, locale)),
      t("Values at which the curve is under the dotted line fit the data about as well as the best."),
    );
    const isDoubtful =
      profiles.some(([, profile]) => hasGap(profile)) ||
      warnings.some(({ code }) => code === "open-interval" || code === "better-optimum");
    return [
      sectionOf(
        "profile-likelihood",
        t("Profile likelihood"),
        { kind: "sentence", text: `${answerOf(summary, locale)}.` },
        noteOf(
          t("Each estimate is held at one value after another, while the others are fitted again."),
          Object.values(fit.parameters).some(({ prior }) => prior) && t("The priors are left aside."),
        ),
        intervalTable(summary, profiles, locale),
        isDoubtful ? curves : { kind: "folded", title: t("Profile curves"), blocks: [curves] },
      ),
    ];
  },
  tables: [profileTable],
};

/** Whether the data rules out some values between the ends, as it does between two separate optima. */
function hasGap({ rises, limit }: ProfileInterval): boolean {
  const isWithin = (rise: number): boolean => rise <= limit;
  return rises.slice(rises.findIndex(isWithin), rises.findLastIndex(isWithin)).some((rise) => rise > 1.05 * limit);
}

function intervalText(profile: ProfileInterval, digits: number, locale: Locale): string {
  const interval = endsText(profile, digits, locale);
  return hasGap(profile) ? locale.t("{interval} (with a gap)", { interval }) : interval;
}

function endsText({ lower, upper }: ProfileInterval, digits: number, { t, number }: Locale): string {
  const [low, high] = [number(lower, digits), number(upper, digits)];
  if (lower === null) return upper === null ? t("anywhere in its range") : t("up to {high}", { high });
  return upper === null ? t("{low} or more", { low }) : t("{low} to {high}", { low, high });
}

function answerOf(summary: StudySummary, locale: Locale): string | undefined {
  const estimates = Object.entries(summary.fit?.profile ?? {})
    .slice(0, 3)
    .map(([name, profile]) => `${inputInSentence(summary, name)} ${intervalText(profile, 3, locale)}`);
  return estimates.length > 0
    ? locale.t("The data allows {estimates}", { estimates: estimates.join(", ") })
    : undefined;
}

function intervalTable(summary: StudySummary, profiles: readonly [string, ProfileInterval][], locale: Locale): Table {
  const { t } = locale;
  const remarkOf = ({ lower, upper, heldBy = {} }: ProfileInterval): string =>
    joined(
      lower === null && t("The lower end is open."),
      upper === null && t("The upper end is open."),
      heldBy.lower && t("The range of {name} sets the lower end.", { name: heldBy.lower }),
      heldBy.upper && t("The range of {name} sets the upper end.", { name: heldBy.upper }),
    );
  return {
    kind: "table",
    columns: [
      { title: t("Estimate"), holds: "prose" },
      { title: t("Most likely value"), holds: "numbers" },
      { title: t("95% interval"), holds: "numbers" },
    ],
    rows: profiles.map(([name, profile]) => [
      { kind: "text", text: { text: inputTitle(summary, name), short: name } },
      { kind: "number", value: profile.best, isFine: true },
      { kind: "text", text: intervalText(profile, 4, locale), remark: remarkOf(profile) || undefined },
    ]),
  };
}

function curveOf(
  title: string,
  { values, rises, limit }: ProfileInterval,
  { t }: Locale,
): Extract<Block, { kind: "lines" }> {
  const isLow = (rise: number): boolean => rise <= HIGHEST * limit;
  const [first, end] = [rises.findIndex(isLow), rises.findLastIndex(isLow) + 1];
  const heights = rises.slice(first, end).map((rise) => (isLow(rise) ? rise : Number.NaN));
  return {
    kind: "lines",
    height: SMALL_HEIGHT,
    spec: {
      x: { title, log: values[first] > 0 && values[end - 1] > 30 * values[first] },
      y: { title: t("Loss of log-likelihood") },
      lines: [
        {
          key: "profile",
          label: t("profile"),
          color: "var(--hue-1)",
          points: pointsOf(values.slice(first, end), heights),
        },
      ],
      marks: [{ y: limit, label: "95%" }],
    },
  };
}
