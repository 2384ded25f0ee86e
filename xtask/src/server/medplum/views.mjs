// Runs views with Medplum's engine. It reads a list of { view, file } from standard input, and prints each one's rows.
import { readFileSync } from "node:fs";
import { evalSqlOnFhir, indexStructureDefinitionBundle } from "@medplum/core";
import { readJson } from "@medplum/definitions";

for (const name of ["types", "resources"]) {
  indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${name}.json`));
}

/** @type {(job: { view: string, file: string }) => object[]} */
const run = ({ view, file }) => {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  try {
    return evalSqlOnFhir(JSON.parse(view), lines.map((line) => JSON.parse(line)));
  } catch (error) {
    return [{ error: String(error) }];
  }
};

console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(run)));
