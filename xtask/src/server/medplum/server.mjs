// @ts-check
// Medplum's router behind HTTP on a loopback port. It prints its base URL, and ends when its input is closed.
//
// This adds no FHIR behaviour of its own, such as links or paging, so that the tests meet the router as it is.

import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

import { getStatus, indexSearchParameterBundle, indexStructureDefinitionBundle, normalizeOperationOutcome } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { FhirRouter, MemoryRepository, makeSimpleRequest } from '@medplum/fhir-router';

indexStructureDefinitionBundle(readJson('fhir/r4/profiles-types.json'));
indexStructureDefinitionBundle(readJson('fhir/r4/profiles-resources.json'));
indexSearchParameterBundle(readJson('fhir/r4/search-parameters.json'));

const router = new FhirRouter();

/**
 * A test with records of its own takes `<url>/test-<anything>` as its base, which no other test sees.
 * @type {Map<string, MemoryRepository>}
 */
const repositories = new Map();

/**
 * @param {import('node:http').IncomingMessage} request
 * @returns {Promise<import('@medplum/fhir-router').FhirResponse>}
 */
async function answer(request) {
  const [, tenant = '', url] = /^(\/test-\w+)?\/?(.*)$/.exec(request.url ?? '') ?? [];
  const repository = repositories.get(tenant) ?? new MemoryRepository();
  repositories.set(tenant, repository);

  const content = await text(request);
  const isForm = request.headers['content-type']?.startsWith('application/x-www-form-urlencoded');
  const body = isForm ? formFields(content) : JSON.parse(content || 'null');
  const method = /** @type {import('@medplum/fhir-router').HttpMethod} */ (request.method);
  return router.handleRequest({ ...makeSimpleRequest(method, url, body), headers: request.headers }, repository);
}

/**
 * @param {string} form
 * @returns {Record<string, string[]>}
 */
function formFields(form) {
  const fields = new URLSearchParams(form);
  return Object.fromEntries([...fields.keys()].map((name) => [name, fields.getAll(name)]));
}

const server = createServer(async (request, response) => {
  const [outcome, resource] = await answer(request).catch((error) => [normalizeOperationOutcome(error)]);
  response.writeHead(getStatus(outcome), { 'content-type': 'application/fhir+json' });
  response.end(JSON.stringify(resource ?? outcome));
});

server.listen(0, '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`http://127.0.0.1:${port}`);
});
process.stdin.on('end', () => process.exit()).resume();
