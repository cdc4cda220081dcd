import { analyze, bundledModel, defineStudy, runStudy, simulate } from "wabah";

const model = bundledModel("staged-vaccination");
console.log(simulate(model, { set: { gamma1: 0.008 } }).outcomes.peak);
console.log(analyze(model).r0.formula);

const scenarios = [{ name: "baseline" }, { name: "faster", set: { gamma1: "2 * gamma1" } }];
console.log(runStudy(defineStudy({ name: "doses", model, scenarios })).scenarios[1].outcomes.deaths);
