import type { OptionRow, SubcommandRow, Table, Values } from './table.js';

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function actionFor(values: Values): string {
  return values === 'files' ? '_files' : values.length > 0 ? `(${values.join(' ')})` : ' ';
}

/** Any option may come again, as `-r` does for each recipient. */
function optionSpecs({ flags, description, values }: OptionRow): string[] {
  const explanation = `[${description.replace(/[\\[\]:]/g, '\\$&')}]`;
  return flags.map((flag) =>
    values
      ? `*${flag}${flag.startsWith('--') ? '=' : '+'}${explanation}:value:${actionFor(values)}`
      : flag + explanation,
  );
}

function subcommandCase({ name, options, firstWords, takesFiles }: SubcommandRow): string {
  const specs = [
    ...options.flatMap(optionSpecs),
    ...(firstWords ? [`1:word:${actionFor(firstWords)}`] : []),
    ...(takesFiles ? ['*:file:_files'] : []),
  ];
  return `    ${name}) _arguments -s -S : \\\n${specs.map((spec) => `      ${quote(spec)}`).join(' \\\n')} ;;`;
}

/** It works both as a file named `_xcrypto` on `fpath` and through `source`. */
export function zshScript({ options, subcommands }: Table): string {
  const described = (name: string, description: string): string => `      ${quote(`${name}:${description}`)}`;
  return `#compdef xcrypto

_xcrypto() {
  if ((CURRENT == 2)); then
    local -a subcommands=(
${subcommands.map(({ name, description }) => described(name, description)).join('\n')}
    ) flags=(
${options.flatMap(({ flags, description }) => flags.map((flag) => described(flag, description))).join('\n')}
    )
    if [[ $PREFIX == -* ]]; then _describe option flags; else _describe subcommand subcommands; fi
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
${subcommands.map(subcommandCase).join('\n')}
  esac
}

if [[ $funcstack[1] == _xcrypto ]]; then _xcrypto "$@"; else compdef _xcrypto xcrypto; fi
`;
}
