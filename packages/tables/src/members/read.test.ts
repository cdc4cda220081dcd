import { expect, it } from "vitest";
import { openTableSync } from "../open";
import { readByName } from "./read";

const age = { name: "age", members: ["0-14", "15+"] };
const region = { name: "region", members: ["Mataram", "Lombok Barat", "Bima"] };
const dose = { name: "dose", members: ["0", "1", "2"] };

const read = (text, axes, reading) =>
  readByName(openTableSync({ name: "table.csv", content: text.replaceAll("|", "\n") }), axes, reading);

it.each([
  ["a column in any order", "Umur,Jumlah|15 +,2|0–14,1|Total,3", [age], [1, 2]],
  ["a column with no heading", "15+,2|0-14,1", [age], [1, 2]],
  ["a row", "15+,0-14|2,1", [age], [1, 2]],
  [
    "numbered rows under a title",
    "Penduduk;;|No;Kota;Jiwa|1;BIMA;3.000|2;Mataram;1.000|3;Lombok Barat;2.000|;Jumlah;6.000",
    [region],
    [1000, 2000, 3000],
  ],
  ["decimal commas and shares", "age;ifr|0-14;0,5%|15+;1,25", [age], [0.005, 1.25]],
  ["a matrix", ",15+,0-14|15+,4,3|0-14,2,1", [age, age], [1, 2, 3, 4]],
  ["a matrix by pairs", "from,to,n|0-14,15+,2|15+,0-14,3|0-14,0-14,1|15+,15+,4", [age, age], [1, 2, 3, 4]],
  [
    "pairs that name the contact first",
    "age_contact,age,n|15+,0-14,2|0-14,15+,3|0-14,0-14,1|15+,15+,4",
    [age, age],
    [1, 2, 3, 4],
  ],
  [
    "the first group across",
    "kota,0-14,15+,Total|Mataram,1,4,5|Lombok Barat,2,5,7|Bima,3,6,9",
    [age, region],
    [1, 2, 3, 4, 5, 6],
  ],
  [
    "merged labels",
    "age,kota,n|0-14,Mataram,1|,Lombok Barat,2|,Bima,3|15+,Mataram,4|,Lombok Barat,5|,Bima,6",
    [age, region],
    [1, 2, 3, 4, 5, 6],
  ],
  ["a matrix with its origins down", "from \\ to,0-14,15+|0-14,1,2|15+,3,4", [age, age], [1, 2, 3, 4]],
  ["a matrix with its destinations down", "to \\ from,0-14,15+|0-14,1,3|15+,2,4", [age, age], [1, 2, 3, 4]],
  ["the same in Indonesian", "Umur tujuan,0-14,15+|0-14,1,3|15+,2,4", [age, age], [1, 2, 3, 4]],
  ["destinations across, under any heading", "home \\ destination,0-14,15+|0-14,1,2|15+,3,4", [age, age], [1, 2, 3, 4]],
  ["destinations down, by districts", "tujuan \\ asal kecamatan,0-14,15+|0-14,1,3|15+,2,4", [age, age], [1, 2, 3, 4]],
  ["a heading with a slash of its own", "Kab/Kota tujuan,0-14,15+|0-14,1,3|15+,2,4", [age, age], [1, 2, 3, 4]],
  ["a matrix with a title in its corner", "Contact,0-14,15+|0-14,1,2|15+,3,4", [age, age], [1, 2, 3, 4]],
  [
    "two groups with the same members, by the corner",
    "partner,0-14,15+|0-14,1,3|15+,2,4",
    [age, { ...age, name: "partner" }],
    [1, 2, 3, 4],
  ],
  ["codes that have lost their zeros", "kab,n|52.1,8|1,7", [{ name: "kab", members: ["01", "52.10"] }], [7, 8]],
  ["members that are numbers", "dose,ve|1,0.6|0,0|2,1", [dose], [0, 0.6, 1]],
  [
    "one column and one year",
    "year,age,m,f|2023,0-14,9,9|2024,0-14,8,1|2024,15+,7,2",
    [age],
    [1, 2],
    { column: "F", where: { year: 2024 } },
  ],
  ["a column that is headed by a year", "age,2023,2024|0-14,8,1|15+,7,2", [age], [1, 2], { column: "2024" }],
])("reads %s", (_, text, axes, values, reading = {}) => {
  expect(read(text, axes, reading)).toEqual(values);
});

it.each([
  ["age,n|0-14,1|15-64,2", [age], "unknown-member/table", '"15-64" is no member of age'],
  ["age,n|<1,5|0-14,1|15+,2", [age], "unknown-member/table", '"<1" is no member of age'],
  [",0-14,15+,65+|0-14,1,2,3|15+,4,5,6", [age, age], "unknown-member/table", '"65+"'],
  ["age,n|0-14,1", [age], "missing-member", "15+ of age"],
  ["age,n|0-14,1|15+,", [age], "missing-member", "15+ of age"],
  ["1,2|3,4", [age, age], "missing-member/all", "age"],
  ["age,n|0-14,1|15+,2|0-14,3", [age], "duplicate-name/table-member", "line 2"],
  ["age,m,f|0-14,1,2|15+,3,4", [age], "missing-key/member-column", "several columns"],
  ["age,n|0-14,1|15+,many", [age], "not-a-number/member", '"many"'],
  ["age,n|0-14,120.000|15+,360.000", [age], "ambiguous-number/member", "120 or 120000"],
])("refuses %s", (text, axes, key, words) => {
  expect(() => read(text, axes, {})).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ key, message: expect.stringContaining(words) })] }),
  );
});
