// What PowerShell's `Get-FileHash` prints: a table of Algorithm, Hash and Path, or the same through `Format-List` or
// `Export-Csv`.
import { type Advice, type Claim, type Reader } from '../claims.js';

const TABLE_HEADING = /^Algorithm +Hash( +Path)? *$/;
const TABLE_RULE = /^-+ +-+( +-+)? *$/;
const TABLE_ROW = /^([A-Z]\w+) +([0-9A-F]{8,}(?:\.{3}|…)?)(?: +(\S.*))?$/;
const FIELD = /^(Algorithm|Hash|Path) +: (.+)$/;
/** `-UseCulture` gives semicolons in much of Europe. */
const CSV_HEADING = /^"Algorithm"[,;]"Hash"[,;]"Path"$/;
const CSV_ROW = /^"(\w+)"[,;]"([0-9A-F]+)"[,;]"(.+)"$/;

function claimOf(tag: string, digest: string, name: string | undefined): Claim | Advice {
  if (name !== undefined && ![digest, name].some((field) => /(\.{3}|…)$/.test(field))) {
    return { digest, tag, name, isForeignPath: true };
  }
  return {
    advice: 'PowerShell cut its table off; write it again with Get-FileHash FILE | Export-Csv LIST',
    isLost: true,
  };
}

export function powerShellReader(): Reader {
  let isInTable = false;
  let fields: { Algorithm?: string; Hash?: string } = {};
  return (line) => {
    const text = line.trimEnd();
    if (TABLE_HEADING.test(text) || CSV_HEADING.test(text)) {
      isInTable = true;
      return 'heading';
    }
    if (isInTable && TABLE_RULE.test(text)) return 'heading';
    const row = TABLE_ROW.exec(text) ?? CSV_ROW.exec(text);
    // A row that was copied without its heading is known by its path.
    if (row && (isInTable || /^([A-Z]:\\|\/)/.test(row[3] ?? '')))
      return { ...claimOf(row[1], row[2], row[3]), isLoose: !isInTable, isLost: isInTable };

    const [, field, value] = FIELD.exec(text) ?? [];
    const { Algorithm: tag, Hash: digest } = fields;
    if (field === 'Algorithm') {
      fields = { Algorithm: value };
      return 'record start';
    }
    if (field === 'Hash' && tag && !digest) fields.Hash = value;
    // A hash that is wider than the window goes on in the next line.
    else if (digest && /^[0-9A-F]+$/.test(text)) fields.Hash = digest + text;
    else {
      fields = {};
      return field === 'Path' && tag && digest ? claimOf(tag, digest, value) : undefined;
    }
    return 'record part';
  };
}
