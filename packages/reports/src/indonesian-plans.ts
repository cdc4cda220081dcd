/** Costs, and the best plans. */
export const PLANS: Readonly<Record<string, string>> = {
  doses: "dosis",
  "{benefits}, with {costs}": "{benefits}, dengan {costs}",
  "These explain the scenario “{name}”.": "Hasil ini menjelaskan skenario “{name}”.",
  "Change in {subject} from the scenario's {value}": "Perubahan {subject} dari nilai skenario ini, {value}",
};
