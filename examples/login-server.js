// A small login server: it signs up, logs in, upgrades an old bcrypt hash, and checks a one-time code.
// `node examples/login-server.js` shows a few requests; with a port as its argument, it keeps serving on loopback.
// A real one also needs TLS, a database, sessions, and a limit on attempts.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { hashPassword, needsRehash, verifyPassword } from '@x/password';
import { formatOtpUri, generateOtpSecret, matchTotp, parseOtpUri, totp } from '@x/shalg-auth';

const MAX_BODY_SIZE = 512;

// Ada's row comes from an older system: bcrypt of "sesame", and no second factor.
const users = new Map([['ada', { stored: '$2y$04$VGDCBHrcrqFbk0N/r4e5K.5JtBlxqBgAsX2RgQmOXJGurd4MAdTJ2' }]]);
// An unknown name is checked against this, so that the answer takes as long as for a known one.
const decoy = await hashPassword('');

async function signUp({ name, password }, signal) {
  if (!/^[\w.@-]{1,64}$/.test(name) || password.length < 8) return [400, { error: 'bad name, or a short password' }];
  const user = { stored: await hashPassword(password, { signal }), secret: generateOtpSecret(), lastStep: -1 };
  // Only now, since another request may have taken the name during the hashing.
  if (users.has(name)) return [409, { error: 'that name is taken' }];
  users.set(name, user);
  return [201, { uri: formatOtpUri({ secret: user.secret, issuer: 'Example', account: name }) }];
}

/** Accepts each code once. */
function spendCode(user, code) {
  const step = matchTotp(code, user.secret);
  if (step === undefined || step <= user.lastStep) return false;
  user.lastStep = step;
  return true;
}

async function logIn({ name, password, code }, signal) {
  const user = users.get(name);
  const isRight = await verifyPassword(password, user?.stored ?? decoy, { signal });
  if (!user || !isRight || (user.secret && !spendCode(user, code))) {
    return [401, { error: 'wrong name, password or code' }];
  }
  const upgraded = needsRehash(user.stored);
  if (upgraded) user.stored = await hashPassword(password, { signal });
  return [200, { welcome: name, upgraded }];
}

const routes = new Map([
  ['POST /sign-up', signUp],
  ['POST /log-in', logIn],
]);

async function answer(request, signal) {
  const route = routes.get(`${request.method} ${request.url}`);
  if (!route) return [404, { error: 'POST a form to /sign-up or /log-in' }];
  if (!(Number(request.headers['content-length']) <= MAX_BODY_SIZE)) return [413, { error: 'the form is too long' }];
  const form = new URLSearchParams(Buffer.concat(await request.toArray()).toString());
  return route({ name: '', password: '', code: '', ...Object.fromEntries(form) }, signal);
}

const server = createServer(async (request, response) => {
  // A client that hangs up gives up its place in the queue.
  const controller = new AbortController();
  response.on('close', () => controller.abort());
  const [status, body] = await answer(request, controller.signal).catch((error) => {
    if (!controller.signal.aborted) console.error(error);
    return [500, { error: 'try again later' }];
  });
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});

const port = process.argv[2];
await once(server.listen(Number(port ?? 0), '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
console.log(`Listening on ${origin}`);

async function post(path, form) {
  const response = await fetch(origin + path, { method: 'POST', body: new URLSearchParams(form) });
  const body = await response.json();
  console.log(path, form.name, response.status, body.uri ? 'scan the QR code' : body);
  return body;
}

if (port === undefined) {
  await post('/log-in', { name: 'ada', password: 'sesame' });
  await post('/log-in', { name: 'ada', password: 'sesame' });
  const bob = { name: 'bob', password: 'correct horse' };
  const app = parseOtpUri((await post('/sign-up', bob)).uri);
  const code = totp(app.secret, app);
  await post('/log-in', { ...bob, code });
  await post('/log-in', { ...bob, code });
  server.close();
}
