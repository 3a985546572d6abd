import type { OptionRow, SubcommandRow, Table } from './table.js';

function quote(text: string): string {
  return `'${text.replace(/[\\']/g, '\\$&')}'`;
}

function rule(condition: string, rest: string): string {
  return `complete -c xcrypto -n ${quote(condition)} ${rest}`;
}

function optionRule(condition: string, { flags, description, values }: OptionRow): string {
  const names = flags.map((flag) => (flag.startsWith('--') ? `-l ${flag.slice(2)}` : `-s ${flag.slice(1)}`));
  const value = values ? [values === 'files' ? '-r -F' : `-x -a ${quote(values.join(' '))}`] : [];
  return rule(condition, [...names, ...value, `-d ${quote(description)}`].join(' '));
}

function subcommandRules({ name, description, options, firstWords, takesFiles }: SubcommandRow): string[] {
  const isIn = `__xcrypto_in ${name}`;
  const isTyped = firstWords && `__xcrypto_typed ${firstWords.join(' ')}`;
  return [
    rule('__xcrypto_in', `-a ${name} -d ${quote(description)}`),
    ...options.map((option) => optionRule(isIn, option)),
    ...(firstWords ? [rule(`${isIn}; and not ${isTyped}`, `-a ${quote(firstWords.join(' '))}`)] : []),
    ...(takesFiles ? [rule(isTyped ? `${isIn}; and ${isTyped}` : isIn, '-F')] : []),
  ];
}

export function fishScript({ options, subcommands }: Table): string {
  return `# Tells whether the line has this subcommand, or with no argument whether it has none.
function __xcrypto_in
  set -l words (commandline -opc)
  test "$words[2]" = "$argv"
end

# Tells whether one of the words is on the line already.
function __xcrypto_typed
  for word in (commandline -opc)[3..-1]
    contains -- $word $argv; and return 0
  end
  return 1
end

complete -c xcrypto -e
complete -c xcrypto -f
${[...options.map((option) => optionRule('__xcrypto_in', option)), ...subcommands.flatMap(subcommandRules)].join('\n')}
`;
}
