import { shaCrypt } from '@x/shalg-auth';
import type { Message } from '@x/types';
import { checkString, refuseSurplus } from '@x/types/engine';

const IN_SETTING = 'the salt and the rounds go in the setting, as in rounds=10000$salt';

function withPrefix(prefix: string, setting: string): string {
  return checkString(setting, 'setting').startsWith(prefix) ? setting : prefix + setting;
}

/** Standard `$5$` SHA-crypt, for a setting that may lack its prefix. */
export function shcryptSha256(password: Message, setting: string): string {
  refuseSurplus(arguments, 2, IN_SETTING, 'rounds salt');
  return shaCrypt(password, withPrefix('$5$', setting));
}

/** Standard `$6$` SHA-crypt, for a setting that may lack its prefix. */
export function shcryptSha512(password: Message, setting: string): string {
  refuseSurplus(arguments, 2, IN_SETTING, 'rounds salt');
  return shaCrypt(password, withPrefix('$6$', setting));
}
