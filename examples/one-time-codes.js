// Two-factor login: enrol an authenticator app, accept its code once, and refuse a replay.
import { formatOtpUri, generateOtpSecret, matchTotp, parseOtpUri, totp } from '@x/shalg-auth';

// The server keeps the secret with the account, and shows the address once, as a QR code.
const user = { name: 'ada@example.com', secret: generateOtpSecret(), lastStep: -1 };
const uri = formatOtpUri({ secret: user.secret, issuer: 'Example & Sons', account: user.name });

// The app scans it and shows a code.
const scanned = parseOtpUri(uri);
const code = totp(scanned.secret, scanned);
console.log(`${scanned.issuer} (${scanned.account}): ${code}`);

// A code stays right for a minute or so. Accepting only later steps makes it good for one login.
// A real server also limits attempts, and updates lastStep in one transaction.
function logIn(typed) {
  const step = matchTotp(typed, user.secret);
  if (step === undefined) return 'wrong code';
  if (step <= user.lastStep) return 'already used';
  user.lastStep = step;
  return 'welcome';
}

console.log('typed with a space:', logIn(`${code.slice(0, 3)} ${code.slice(3)}`));
console.log('the same again:', logIn(code));
console.log('an hour old:', logIn(totp(scanned.secret, { time: Date.now() / 1000 - 3600 })));
