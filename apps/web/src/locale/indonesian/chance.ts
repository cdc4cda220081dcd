export const CHANCE = {
  Chance: "Unsur acak",
  "With few cases, an outbreak may die out by luck. Runs by chance tell how often, and how large it gets if it does not.":
    "Jika kasusnya sedikit, penularan bisa padam secara kebetulan. Lintasan acak menunjukkan seberapa sering itu terjadi, dan seberapa besar wabahnya jika tidak padam.",
  "Run it many times by chance": "Jalankan berkali-kali secara acak",
  "Number of runs": "Jumlah lintasan",
  "exact: every event, slow in a large population": "exact: setiap kejadian, lambat pada populasi besar",
  "leap: many events at a time": "leap: banyak kejadian sekaligus",
};
