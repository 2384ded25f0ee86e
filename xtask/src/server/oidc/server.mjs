// @ts-check
// oidc-provider on a loopback port, with as much of an EHR around it as a SMART launch needs. It prints the FHIR base
// URL, and ends when its input is closed.
//
// Codes, PKCE, client authentication, id_tokens and refresh tokens are all the provider's own. This adds a user who
// always consents, the launch context, and a Patient that only a good token can read.

import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';

import Provider, { errors } from 'oidc-provider';

// Standard output is for the URL alone.
console.info = console.error;

const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}`;
const base = `${issuer}/fhir`;

/** The public half of tests/records/keys/p384.pem. */
const jwks = {
  keys: [
    {
      kty: 'EC',
      crv: 'P-384',
      kid: 'key-1',
      x: 'fJog_-A_B6naESIOyCfvNO3L1LoDjV76uuRJidNX8mPR_JP70I_nlyiZO9SVBoM6',
      y: 'fy44KvUrIGwPLy8jm5HdHiBsmx_RVrUA5pnsh-qXw32hN0Bo4gtUYtYSkDWtk1UQ',
    },
  ],
};
const app = { redirect_uris: ['https://app.test/callback'], grant_types: ['authorization_code', 'refresh_token'] };
const signs = { token_endpoint_auth_method: 'private_key_jwt', token_endpoint_auth_signing_alg: 'ES384', jwks };
const day = 24 * 3600;

const provider = new Provider(issuer, {
  clients: [
    { ...app, client_id: 'public', token_endpoint_auth_method: 'none' },
    { ...app, client_id: 'expiring', token_endpoint_auth_method: 'none' },
    { ...app, client_id: 'secret', client_secret: 'a b+c:d%e&f' },
    { ...app, ...signs, client_id: 'signed' },
    { ...signs, client_id: 'backend', grant_types: ['client_credentials'], response_types: [], redirect_uris: [] },
  ],
  jwks: { keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })] },
  cookies: { keys: [randomUUID()] },
  scopes: ['openid', 'offline_access', 'launch', 'launch/patient', 'patient/*.rs', 'system/*.rs'],
  claims: { fhirUser: ['fhirUser'] },
  conformIdTokenClaims: false,
  enabledJWA: { clientAuthSigningAlgValues: ['ES384'] },
  features: { clientCredentials: { enabled: true }, devInteractions: { enabled: false } },
  pkce: { required: () => true },
  rotateRefreshToken: true,
  clockTolerance: 0,
  extraParams: {
    launch: null,
    aud: (_, aud) => {
      if (aud !== base) throw new errors.InvalidRequest('aud is not this FHIR server');
    },
  },
  findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, fhirUser: `Practitioner/${sub}` }) }),
  ttl: {
    // The first token of the client `expiring` lasts two seconds.
    AccessToken: (_, token) => (token.clientId === 'expiring' && token.gty === 'authorization_code' ? 2 : day),
    ...Object.fromEntries(['ClientCredentials', 'Grant', 'IdToken', 'Interaction', 'RefreshToken', 'Session'].map((kind) => [kind, day])),
  },
});

/**
 * The launch context of each grant.
 * @type {Map<string, Record<string, string | boolean>>}
 */
const contexts = new Map();

/** @param {import('koa').Context} context */
async function logIn(context) {
  const { params } = await provider.interactionDetails(context.req, context.res);
  let result;
  if (params.login_hint === 'refuses') {
    result = { error: 'access_denied' };
  } else {
    const grant = new provider.Grant({ accountId: 'dr-lind', clientId: params.client_id });
    grant.addOIDCScope(params.scope);
    const grantId = await grant.save();
    const fromEhr = params.scope.split(' ').includes('launch') && { patient: `of-${params.launch}`, encounter: 'visit' };
    contexts.set(grantId, fromEhr || { patient: 'picked', need_patient_banner: true });
    result = { login: { accountId: 'dr-lind' }, consent: { grantId } };
  }
  context.redirect(await provider.interactionResult(context.req, context.res, result));
}

/** @param {import('koa').Context} context */
async function readPatient(context) {
  const token = context.get('authorization').replace('Bearer ', '');
  const isGood = (await provider.AccessToken.find(token)) ?? (await provider.ClientCredentials.find(token));
  context.body = isGood ? { resourceType: 'Patient', id: context.path.split('/').at(-1) } : {};
  context.status = isGood ? 200 : 401;
}

provider.use(async (context, next) => {
  if (context.path.startsWith('/interaction/')) return logIn(context);
  if (context.path.startsWith('/fhir/Patient/')) return readPatient(context);
  if (context.path === '/fhir/.well-known/smart-configuration') context.path = '/.well-known/openid-configuration';
  await next();
  if (context.oidc?.route === 'token' && context.status === 200) {
    Object.assign(context.body, contexts.get(context.oidc.entities.Grant?.jti));
  }
});

server.on('request', provider.callback());
console.log(base);
process.stdin.on('end', () => process.exit()).resume();
