export const CHANCE = {
  Mean: "Rerata",
  SD: "SB",
  Median: "Median",
  "The mean ± the standard deviation of {count} runs by chance.": "Rerata ± simpangan baku dari {count} lintasan acak.",
};
