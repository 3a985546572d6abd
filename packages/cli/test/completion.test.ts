import { describeWithProgram } from '@x-tools/testkit';
import { beforeEach, describe, expect, it } from 'vitest';
import { sandbox } from './harness.js';

const { ok, fails, write } = sandbox();

// Each of these types the lines of the file `lines`, and prints what the shell offers for each, then a line of `=`.
const SHELLS = {
  bash: String.raw`
    eval "$(xcrypto completion bash)"
    while IFS= read -r line; do
      read -ra COMP_WORDS <<< "$(sed 's/=/ = /' <<< "$line")"
      [[ $line == *' ' ]] && COMP_WORDS+=('')
      COMP_CWORD=$((${'$'}{#COMP_WORDS[@]} - 1))
      _xcrypto
      printf '%s\n' "${'$'}{COMPREPLY[@]}" =
    done < lines`,
  fish: String.raw`
    xcrypto completion fish | source
    while read -l line
      complete -C $line | cut -f 1 | sed 's/.*=//'
      echo =
    end < lines`,
  // Zsh completes only in its line editor, so a second zsh runs on a pseudo-terminal and logs each match.
  zsh: String.raw`
    cat > .setup <<'END'
    autoload -U compinit; compinit -u -D; source <(xcrypto completion zsh)
    compadd() {
      local -a found
      (( ${'$'}{@[(I)-[ODA]]} )) || { builtin compadd -O found "$@"; print -rl -- $found >> .log }
      builtin compadd "$@"
    }
    finish() { print = >> .log; BUFFER=; print FINISHED }
    zle -N finish; bindkey -e '^G' finish; print READY
END
    zmodload zsh/zpty; zpty inner zsh -f -i
    zpty -w inner 'source .setup'; zpty -r inner screen '*READY*'
    while IFS= read -r line; do zpty -wn inner "$line"$'\t\a'; zpty -r inner screen '*FINISHED*'; done < lines
    zpty -d inner; cat .log`,
};

beforeEach(() => ['notes.txt', 'notes two.txt'].forEach((name) => write(name, '')));

for (const [shell, script] of Object.entries(SHELLS)) {
  describeWithProgram(shell, `completion in ${shell}`, () => {
    it('offers subcommands, options, their values and files', () => {
      const files = ['notes two.txt', 'notes.txt'];
      const expected = {
        'xcrypto e': ['encode', 'encrypt'],
        'xcrypto help ch': ['check'],
        'xcrypto hash --': ok('xcrypto hash --help').match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm),
        'xcrypto hash -a blake': ['blake2b', 'blake2s', 'blake3'],
        'xcrypto hash --format ': ['base64', 'hex', 'sri'],
        'xcrypto hash --format=b': ['base64'],
        'xcrypto hash no': files,
        'xcrypto check --hmac-key-file no': files,
        'xcrypto encode base6': ['base64', 'base64url'],
        'xcrypto encode hex no': files,
        'xcrypto otp --time no': [],
        'xcrypto completion z': ['zsh'],
      };
      write('lines', Object.keys(expected).join('\n') + '\n');
      write('script', script);
      const answers = ok(`${shell} script`).split(/^=$/m);
      Object.entries(expected).forEach(([line, words], i) => {
        const offered = new Set(answers[i].replaceAll('\\ ', ' ').split('\n').filter(Boolean));
        // Fish also offers what holds the typed letters anywhere.
        const typed = line.split(/[ =]/).at(-1);
        expect([...offered].filter((word) => word.startsWith(typed)).sort(), line).toEqual(words.toSorted());
      });
    });
  });
}

describe('wrong use', () => {
  it.each([
    ['hash --algo sha1', "'--algo' (Did you mean --algorithm?)"],
    ['hash --recrusive', "'--recrusive' (Did you mean --recursive?)"],
    ['check --missing', "'--missing' (Did you mean --ignore-missing?)"],
    ['hash --hmac=sesame', "'--hmac' (Did you mean --hmac-key-file or --hmac-key-format?)"],
    ['encrypt --keyfile=sesame', "'--keyfile' (Did you mean --key-file?)"],
    ['encrypt --key-filesesame', "'--key-file…' (Did you mean --key-file?)"],
    ['sign --key_file=sesame', "'--key_file' (Did you mean --key-file?)"],
    ['otp -secret-file sesame', "'-secret-file' (Did you mean --secret-file?)"],
    ['otp -psesame', "'-p'"],
    ['otp --unheard-of=sesame', "'--unheard-of'"],
  ])('suggests an option for %s, and hides its value', (line, named) => {
    const message = `xcrypto: unknown option ${named}; see xcrypto ${line.split(' ')[0]} --help\n`;
    fails(`xcrypto ${line}`, 2, message);
  });

  it('suggests a subcommand, and names the shells', () => {
    fails('xcrypto hsah', 2, /Did you mean hash/);
    fails('xcrypto completion csh', 2, /bash, zsh, fish/);
  });
});
