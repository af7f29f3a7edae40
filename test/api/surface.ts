import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/files.js';

const ENTRY = join(ROOT, 'dist/index.d.ts');

export function compile(files) {
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  return ts.createProgram(files, { ...options, stableTypeOrdering: true });
}

/** The built declarations of every export, and of every type that they reach, without comments and by name. */
export function publicSurface() {
  const program = compile([ENTRY]);
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const statementsOf = (symbol) =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => node.parent && ts.isSourceFile(node.parent))
      .filter((node) => !node.parent.fileName.includes('/node_modules/'));

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)));
  const publicNames = new Map(exported.map((symbol) => [resolved(symbol), symbol.name]));
  const reached = new Set(publicNames.keys());
  // A type that derives from the registry is shown as what it comes to, and not as the descriptors behind it.
  const isDerived = (node) => node.getSourceFile().fileName.endsWith('/registry/types.d.ts');
  const print = (node) => {
    if (!isDerived(node)) return printer.printNode(ts.EmitHint.Unspecified, node, node.parent);
    const flags =
      ts.NodeBuilderFlags.InTypeAlias | ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.MultilineObjectLiterals;
    const type = checker.typeToTypeNode(checker.getTypeAtLocation(node.name), undefined, flags);
    return `type ${node.name.text} = ${printer.printNode(ts.EmitHint.Unspecified, type, node.parent)};`;
  };
  const visit = (node) => {
    if (isDerived(node)) return;
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && statementsOf(resolved(symbol)).length > 0) reached.add(resolved(symbol));
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);

  const entries = [...reached].map((symbol) => ({
    name: symbol.name,
    publicName: publicNames.get(symbol),
    text: statementsOf(symbol)
      .map(print)
      .join('\n')
      .replace(/^(export )?(declare )?/gm, ''),
  }));
  return { program, entries: entries.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}
