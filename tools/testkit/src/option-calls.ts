// Finds, from the types of a package's entries, every public call that takes an options object.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
/** What a parameter that holds options is called. */
const OPTIONS_PARAMETER = /options$|^(range|template|definition|account)$/i;

/** `CryptoError` takes the options of `Error`, and a sink's methods are the caller's own to write. */
const NOT_OURS = /^new CryptoError$|^(Filter)?Sink\./;

/** The option names of each call. A method is listed as `Type.method`, and a constructor as `new Type`. */
export type OptionCalls = Map<string, Set<string>>;

function loadProgram(): { program: ts.Program; entries: [specifier: string, file: string][] } {
  const config = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')) as unknown;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const entries = Object.entries(options.paths ?? {})
    .filter(([specifier]) => specifier.startsWith('@x/') && specifier !== '@x/types/engine')
    .map(([specifier, [file]]): [string, string] => [specifier, join(ROOT, file)]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  return { program, entries };
}

function packageOf(declaration: ts.Node | undefined): string | undefined {
  const file = declaration?.getSourceFile().fileName ?? '';
  return file.includes('/node_modules/') ? undefined : /packages\/([^/]+)\/src\//.exec(file)?.[1];
}

function isPublic(declaration: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  const hidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    !hidden &&
    !(name && ts.isPrivateIdentifier(name)) &&
    !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal')
  );
}

/** Maps each package's folder name to the calls that it declares. */
export function findOptionCalls(): Map<string, OptionCalls> {
  const { program, entries } = loadProgram();
  const checker = program.getTypeChecker();
  const found = new Map<string, OptionCalls>();
  const visited = new Set<ts.Declaration>();

  function optionNames(parameter: ts.Symbol): string[] {
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
    const shapes = (type.isUnion() ? type.types : [type]).flatMap((shape) => shape.getProperties());
    return shapes.filter(({ declarations }) => packageOf(declarations?.[0])).map(({ name }) => name);
  }

  function visitSignature(call: string, signature: ts.Signature): void {
    const { declaration, parameters } = signature;
    // A class that declares no constructor still has methods.
    if (!declaration) return visitMembers(signature.getReturnType(), call);
    const owner = packageOf(declaration);
    if (!owner || !isPublic(declaration)) return;
    const names = parameters.filter(({ name }) => OPTIONS_PARAMETER.test(name)).flatMap(optionNames);
    if (names.length > 0 && !NOT_OURS.test(call)) {
      const calls = found.get(owner) ?? new Map<string, Set<string>>();
      found.set(owner, calls.set(call, new Set([...(calls.get(call) ?? []), ...names])));
    }
    const result = signature.getReturnType();
    visitMembers(checker.getAwaitedType(result) ?? result, call);
  }

  function visitValue(name: string, type: ts.Type): void {
    for (const signature of type.getCallSignatures()) visitSignature(name, signature);
    for (const signature of type.getConstructSignatures()) visitSignature(`new ${name}`, signature);
    visitMembers(type, name);
  }

  function visitMembers(type: ts.Type, fallbackName: string): void {
    for (const member of checker.getNonNullableType(type).getProperties()) {
      const declaration = member.declarations?.[0];
      if (!declaration || !packageOf(declaration) || !isPublic(declaration) || visited.has(declaration)) continue;
      visited.add(declaration);
      const holder = ts.getNameOfDeclaration(declaration.parent as ts.Declaration)?.getText() ?? fallbackName;
      visitValue(`${holder}.${member.name}`, checker.getNonNullableType(checker.getTypeOfSymbol(member)));
    }
  }

  for (const [, file] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      // A whole module that is exported again is visited by its own entry.
      if (symbol.valueDeclaration && ts.isSourceFile(symbol.valueDeclaration)) continue;
      if (symbol.flags & ts.SymbolFlags.Value) visitValue(symbol.name, checker.getTypeOfSymbol(symbol));
    }
  }
  return found;
}
