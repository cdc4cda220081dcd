import { spansOf } from "@wabah/base";
import type { Fitted } from "../../../methods/fit/conclude";
import type { Fit } from "../../../methods/fit/fit";
import { type Profile, profilerFor } from "../../../methods/profile/profile";
import type { Work } from "../../spine/work";
import { type FittedStudy, searchWork } from "./search";

/** About how many Jacobians a profile takes, for an estimate of the work. */
const USUAL_JACOBIANS = 200;

function profileCount({ fit }: FittedStudy): number {
  return fit?.isProfiled ? fit.estimates.length : 0;
}

/** One for each estimate. */
export const profileWork: Work<FittedStudy, Profile> = {
  name: "profile",
  solves: (study) => profileCount(study) ** 2 * USUAL_JACOBIANS,
  spans: (study) => spansOf(profileCount(study), 1),
  waits: true,
  compute: ({ study, kept }, [index]) =>
    kept("profiler", () => profilerFor({ ...study, fit: study.fit as Fit }, study.fitted as Fitted))(index),
  trial: searchWork.trial,
};
