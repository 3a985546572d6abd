import type { OptionRow, SubcommandRow, Table, Values } from './table.js';

function offer(values: Values): string {
  return values === 'files' ? '_xcrypto_files' : `_xcrypto_words '${values.join(' ')}'`;
}

function flagsOf(options: OptionRow[]): string[] {
  return options.flatMap(({ flags }) => flags);
}

function subcommandCase({ name, options, firstWords, takesFiles }: SubcommandRow): string {
  const otherwise = offer(takesFiles ? 'files' : []);
  const first = `if _xcrypto_typed '${firstWords?.join(' ')}'; then ${otherwise}; else ${offer(firstWords ?? [])}; fi`;
  return [
    `    ${name})`,
    '      case $previous:$current in',
    ...options.flatMap(({ flags, values }) =>
      values ? `        ${flags.map((flag) => `${flag}:*`).join(' | ')}) ${offer(values)} ;;` : [],
    ),
    `        *) if [[ $current == -* ]]; then ${offer(flagsOf(options))}; else ${firstWords ? first : otherwise}; fi ;;`,
    '      esac ;;',
  ].join('\n');
}

/** It needs no bash-completion package, and nothing that macOS's bash 3.2 lacks. */
export function bashScript({ options, subcommands }: Table): string {
  return `_xcrypto_words() {
  local word
  for word in $1; do [[ $word == "$current"* ]] && COMPREPLY+=("$word"); done
}

_xcrypto_files() {
  local name
  compopt -o filenames 2>/dev/null
  while IFS= read -r name; do COMPREPLY+=("$name"); done < <(compgen -f -- "$current")
}

# Tells whether one of the words is on the line already.
_xcrypto_typed() {
  local word
  for word in "\${COMP_WORDS[@]:2:COMP_CWORD-2}"; do [[ " $1 " == *" $word "* ]] && return; done
  return 1
}

_xcrypto() {
  local IFS=$' \\t\\n' current=\${2-\${COMP_WORDS[COMP_CWORD]}} previous=\${COMP_WORDS[COMP_CWORD-1]}
  # Bash splits --option=value into three words.
  [[ $current == = ]] && current=
  [[ $previous == = ]] && previous=\${COMP_WORDS[COMP_CWORD-2]}
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    if [[ $current == -* ]]; then ${offer(flagsOf(options))}; else ${offer(subcommands.map(({ name }) => name))}; fi
    return 0
  fi
  case \${COMP_WORDS[1]} in
${subcommands.map(subcommandCase).join('\n')}
  esac
  return 0
}

complete -F _xcrypto xcrypto
`;
}
