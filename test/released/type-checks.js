// Turns an API report into programs that compile only if the package still offers all that the report lists.
//
// Each member is checked alone, with the types that it mentions taken from the package: so private fields do not
// make the two versions strangers, and an error names one member. Methods are written as function types, whose
// parameters TypeScript compares strictly.
import ts from "typescript";
import { GROWING_UNIONS, NEEDS_PROVIDER, ONLY_RECEIVED, WIDENED_OPTIONS } from "./changes.js";
import { declarationOf, hasModifier, lineageOf, readFixture } from "./report.js";

const list = (nodes = []) => nodes.map((node) => node.getText()).join(", ");
const angled = (text) => text && `<${text}>`;
const typeParameters = (node) => angled(list(node.typeParameters));
const typeArguments = (node) => angled(list(node.typeParameters?.map(({ name }) => name)));
const functionType = (node) => `${typeParameters(node)}(${list(node.parameters)}) => ${node.type.getText()}`;

/** Reads the member of `owner`, a type, and writes it if the release allowed that. */
function memberChecks(owner, member) {
  const key = ts.isComputedPropertyName(member.name) ? member.name.getText() : `.${member.name.getText()}`;
  const write = (type) => `(self: ${owner}, value: ${type}) => { self${key} = value; };`;
  if (ts.isSetAccessor(member)) return [write(member.parameters[0].type.getText())];
  if (WIDENED_OPTIONS.includes(owner + key)) return [write(member.type.getText())];
  const isMethod = ts.isMethodDeclaration(member) || ts.isMethodSignature(member);
  const type = isMethod ? functionType(member) : member.type.getText();
  const read = `(self: ${owner}) => self${key} satisfies (${type})${member.questionToken ? " | undefined" : ""};`;
  return isMethod || ts.isGetAccessor(member) || hasModifier(member, "readonly")
    ? [read]
    : [read, write(type)];
}

/** A segmenter's `load` takes the options of its constructor, so the two are checked together. */
function constructionChecks(name, optionsType, needsProvider) {
  const parameter = (type, provider) =>
    needsProvider ? `options: ${type} & { provider: ${provider} }` : `options?: ${type}`;
  return [
    `(${parameter(optionsType, "DataProvider")}): ${name} => new ${name}(options);`,
    `(${parameter(`LoadOptions<${optionsType}>`, "AsyncDataProvider")}): Promise<${name}> => ${name}.load(options);`,
    ...(needsProvider ? [] : [`new ${name}(); ${name}.load();`]),
  ];
}

function classChecks(name, lineage, entry) {
  const [{ declaration: own }] = lineage;
  const self = name + typeArguments(own);
  const isSegmenter = lineage.at(-1).declaration.name.text === "SegmenterCore";
  const checks = lineage.flatMap(({ declaration, typeArguments }) => {
    const bindings = typeArguments.map(
      (type, index) => `type ${declaration.typeParameters[index].name.text} = ${type.getText()};`,
    );
    const members = declaration.members.flatMap((member) => {
      if (isSegmenter && member.name?.getText() === "load") return [];
      if (!ts.isConstructorDeclaration(member))
        return memberChecks(hasModifier(member, "static") ? `typeof ${name}` : self, member);
      return isSegmenter
        ? constructionChecks(name, member.parameters[0].type.getText(), entry.specifier === NEEDS_PROVIDER)
        : `${name} satisfies new (${list(member.parameters)}) => ${self};`;
    });
    // A base that no entry point exports is checked through its members alone.
    const bases = (declaration.heritageClauses?.[0].types ?? [])
      .filter((base) => !/^Locale\w+Core$/.test(base.getText()))
      .map((base) => `(self: ${self}): ${base.getText()} => self;`);
    return ["{", ...bindings, ...members, "}", ...(declaration === own ? bases : [])].filter(Boolean);
  });
  // SegmenterCore's second parameter has no public name.
  return checks.map((check) =>
    check.replace(/: SegmenterCore<(\w+), \w+> => self;$/, ": SegmenterCore<$1> => self;"),
  );
}

function interfaceChecks(name, declaration) {
  const self = name + typeArguments(declaration);
  const released = `Released${typeArguments(declaration)}`;
  const bases = declaration.heritageClauses?.[0].types ?? [];
  return [
    declaration.getText().replace(name, "Released"),
    ...(ONLY_RECEIVED.test(name) ? [] : [`(value: ${released}): ${self} => value;`]),
    ...bases.map((base) => `(self: ${self}): ${base.getText()} => self;`),
    ...declaration.members.flatMap((member) => memberChecks(self, member)),
  ];
}

function aliasChecks(name, declaration) {
  const [current, released] = [name + typeArguments(declaration), declaration.type.getText()];
  return [
    `(value: ${released}): ${current} => value;`,
    ...(GROWING_UNIONS.includes(name) ? [] : [`(value: ${current}): ${released} => value;`]),
  ];
}

function checksOf(report, entry, declaration) {
  const name = declaration.name.text;
  if (ts.isClassDeclaration(declaration))
    return classChecks(name, lineageOf(report, entry, declaration), entry);
  if (ts.isInterfaceDeclaration(declaration)) return interfaceChecks(name, declaration);
  if (ts.isTypeAliasDeclaration(declaration)) return aliasChecks(name, declaration);
  const type = ts.isFunctionDeclaration(declaration) ? functionType(declaration) : declaration.type.getText();
  return [`${name} satisfies ${type};`];
}

/** The entry point's own names, then those of the others, which its declarations may mention. */
function importsOf(report, entry) {
  const sources = new Map();
  for (const { specifier, names } of [entry, ...report])
    for (const name of names) if (!sources.has(name)) sources.set(name, specifier);
  const { names: coreNames } = report.find(({ specifier }) => specifier === "segmentry/core");
  return [
    `import "${entry.specifier}";`,
    ...Array.from(sources, ([name, specifier]) => `import { ${name} } from "${specifier}";`),
    ...coreNames.map((name) => `import { ${name} as ${name}Core } from "segmentry/core";`),
  ];
}

/** A program for one entry point of `report`, with a check on each line. */
export function programFor(release, report, entry) {
  const declarations = entry.names.flatMap((name) => {
    const overloads = entry.declarations.filter((node) => node.name.text === name);
    return overloads.length > 0 ? overloads : [declarationOf(report, entry, name)];
  });
  const scopes = declarations.flatMap((declaration) => [
    `${typeParameters(declaration).replace(/>$/, ",>")}() => {`,
    ...checksOf(report, entry, declaration),
    "};",
  ]);
  return [...importsOf(report, entry), readFixture(release, "unexported.ts"), ...scopes].join("\n");
}
