// Evaluates or times FHIRPath expressions with fhirpath.js. The job comes as JSON on standard input, and the answer, with
// one item for each expression, goes to standard output.

import { readFileSync } from "node:fs";
import fhirpath from "fhirpath";
import r4 from "fhirpath/fhir-context/r4";

/** @type {{ expressions: string[], resources: string[], rounds?: number }} */
const job = JSON.parse(readFileSync(0, "utf8"));
/** @type {object[]} */
const parsed = job.resources.map((text) => JSON.parse(text));

/**
 * The best time of some rounds, in seconds.
 * @param {() => void} work
 * @returns {number}
 */
function best(work) {
  const times = Array.from({ length: job.rounds ?? 0 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times) / 1000;
}

const answers = job.expressions.map((text) => {
  const compiled = fhirpath.compile(text, r4);
  if (job.rounds === undefined) {
    return parsed.map((resource) => {
      try {
        return compiled(resource, { resource });
      } catch (error) {
        return [{ error: String(error) }];
      }
    });
  }
  return [
    best(() => job.resources.forEach((json) => compiled(JSON.parse(json)))),
    best(() => parsed.forEach((resource) => compiled(resource))),
  ];
});
process.stdout.write(JSON.stringify(answers));
