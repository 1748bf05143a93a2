// `npm run api`: writes docs/api.md from the built types, and fails if a public name has no doc comment.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";

type Exports = Record<string, string | { import: { types: string } }>;

/** What `*` stands for in a path of `exports`. Every language of hyphenation has the same types, so one is enough. */
const WILDCARDS: Record<string, string[]> = {
  "./hyphenation/*": ["de"],
  "./drop-in/*": readdirSync("drop-ins").sort(),
};

/** An entry point with a default export only wraps its declarations, so that `require` can return that export. */
function declarationFile(types: string): string {
  const wrapped = types.replace(/^\.\/dist\/(.+)\.d\.ts$/, "./dist/node/$1.exports.d.cts");
  return existsSync(wrapped) ? wrapped : types;
}

const { exports }: { exports: Exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.entries(exports).flatMap(([path, target]) =>
  typeof target === "string"
    ? []
    : (WILDCARDS[path] ?? [""]).map((name) => [
        `segmentry${path.slice(1).replace("*", name)}`,
        declarationFile(target.import.types.replace("*", name)),
      ]),
);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const printed = new Set<ts.Symbol>();

function checkComment(node: ts.Node, name: string): void {
  if (ts.getJSDocCommentsAndTags(node).length > 0) return;
  console.error(`${name} has no doc comment`);
  process.exitCode = 1;
}

function describe(exported: ts.Symbol): string[] {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (printed.has(symbol)) return [];
  printed.add(symbol);
  return (symbol.declarations ?? []).flatMap((node) => {
    checkComment(node, exported.name);
    const { members = [], heritageClauses } = node as Partial<ts.ClassDeclaration>;
    for (const member of members) {
      if (member.name && !ts.isPrivateIdentifier(member.name) && !ts.isSetAccessor(member))
        checkComment(member, `${exported.name}.${member.name.getText()}`);
    }
    const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    const text = printer.printNode(ts.EmitHint.Unspecified, statement, node.getSourceFile());
    const bases = (heritageClauses?.[0].types ?? [])
      .map(({ expression }) => checker.getSymbolAtLocation(expression) as ts.Symbol)
      .filter((base) => base.flags & ts.SymbolFlags.Class);
    return [
      text.replace(/^declare | +#private;\n/g, "").replace(/\$1\b/g, "Core"),
      ...bases.flatMap(describe),
    ];
  });
}

const sections = entries.map(([name, file]) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
  const names = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
  const declarations = names.flatMap(describe).join("\n");
  const list = names.map((symbol) => `\`${symbol.name}\``).join(", ") || "nothing";
  return `## ${name}\n\nExports ${list}.\n${declarations && `\n\`\`\`ts\n${declarations}\n\`\`\`\n`}`;
});
const intro =
  "Written by `npm run api`. Each declaration stands under the first entry point that exports it.";
writeFileSync("docs/api.md", `# API report\n\n${intro}\n\n${sections.join("\n")}`);
