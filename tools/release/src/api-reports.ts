// Compares each entry's public surface with its committed report; with --update, rewrites the reports.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  CompilerState,
  ConsoleMessageId,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from '@microsoft/api-extractor';
import { PACKAGES, RELEASE, type Entry, type Package } from './workspace.js';

const update = process.argv.includes('--update');
const typesOf = ({ file }: Entry): string => file.replace(/\.js$/, '.d.ts');
const allTypes = PACKAGES.flatMap(({ entries }) => entries.map(typesOf));

function configure({ folder }: Package, entry: Entry): ExtractorConfig {
  const reportFolder = join(folder, 'api');
  mkdirSync(reportFolder, { recursive: true });
  const compilerOptions = { target: 'ES2022', module: 'ESNext', moduleResolution: 'Bundler', skipLibCheck: true };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: typesOf(entry),
      compiler: { overrideTsconfig: { compilerOptions, files: allTypes } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: entry.specifier.split('/').slice(1).join('-'),
        reportFolder,
        reportTempFolder: join(RELEASE, 'generated', 'api'),
        // A type that a signature names belongs to the surface, whichever entry exports it.
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
        tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
      },
    },
  });
}

let compilerState: CompilerState | undefined;
for (const library of PACKAGES) {
  for (const entry of library.entries) {
    const config = configure(library, entry);
    compilerState ??= CompilerState.create(config, { additionalEntryPoints: allTypes });
    const { apiReportChanged, errorCount } = Extractor.invoke(config, {
      compilerState,
      localBuild: update,
      printApiReportDiff: !update,
      messageCallback: (message) => (message.handled = message.messageId === String(ConsoleMessageId.Preamble)),
    });
    if (errorCount > 0 || (apiReportChanged && !update)) {
      console.error(`The surface of ${entry.specifier} differs from its report. If that is meant: npm run api`);
      process.exitCode = 1;
    } else console.log(`${entry.specifier} matches its report`);
  }
}
