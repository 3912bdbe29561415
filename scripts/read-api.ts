import { join } from 'node:path';
import ts from 'typescript';
import type { Plugin } from 'vite';
import type { Api, ApiExport, ApiMember } from '../src/stories/api/api-types.ts';

const source = (file: string): string => join(import.meta.dirname, '../src', file);
const mainEntry = source('index.ts');
const adapterEntry = source('when-visible.ts');
const typesFile = source('core/types.ts');

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  strict: true,
  noEmit: true,
  types: [],
};

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function describe(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  return oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));
}

function tagOf(symbol: ts.Symbol, name: string): string | undefined {
  const tag = symbol.getJsDocTags().find((each) => each.name === name);
  return tag && ts.displayPartsToString(tag.text);
}

function readMember(symbol: ts.Symbol, checker: ts.TypeChecker): ApiMember {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  const variants = type.isUnion() ? type.types : [type];
  const declaration = symbol.declarations?.[0];
  const written = declaration && ts.isPropertySignature(declaration) ? declaration.type : undefined;
  const accepts = (flags: ts.TypeFlags): boolean => variants.some((each) => each.flags & flags);

  return {
    name: symbol.name,
    description: describe(symbol, checker),
    type: oneLine(written?.getText() ?? checker.typeToString(type)),
    default: tagOf(symbol, 'default'),
    choices: variants.flatMap((each) => (each.isStringLiteral() ? [each.value] : [])),
    acceptsText: accepts(ts.TypeFlags.String),
    acceptsNumber: accepts(ts.TypeFlags.Number),
    acceptsBoolean: accepts(ts.TypeFlags.BooleanLike),
    isCallback: type.getCallSignatures().length > 0,
  };
}

function readExport(name: string, symbol: ts.Symbol, checker: ts.TypeChecker): ApiExport {
  const [call] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  const parameters = call?.parameters.map(({ name, valueDeclaration: node }) =>
    node && ts.isParameter(node) && checker.isOptionalParameter(node) ? `${name}?` : name,
  );
  return {
    name,
    description: describe(symbol, checker),
    signature: parameters && /^[a-z]/.test(name) ? `${name}(${parameters.join(', ')})` : name,
  };
}

const propsOfEveryComponent = /^(?:key|ref(?:_\w+)?|class|style|onVnode\w+)$/;

function readProps(component: ts.Symbol, checker: ts.TypeChecker): ApiMember[] {
  const [construct] = checker.getTypeOfSymbol(component).getConstructSignatures();
  const props = construct?.getReturnType().getProperty('$props');
  return (props ? checker.getTypeOfSymbol(props).getProperties() : [])
    .filter(({ name }) => !propsOfEveryComponent.test(name))
    .map((prop) => readMember(prop, checker));
}

/** Reads the public names, the option types and their doc comments from the package's source. */
export function readApi(): Api {
  const entries = [typesFile, adapterEntry, mainEntry];
  const program = ts.createProgram(entries, compilerOptions);
  const checker = program.getTypeChecker();
  const api: Api = { exports: [], interfaces: {}, components: {} };

  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
    for (const exported of checker.getExportsOfModule(module)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      if (symbol.flags & ts.SymbolFlags.Interface) {
        api.interfaces[exported.name] = {
          description: describe(symbol, checker),
          members: checker
            .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
            .map((member) => readMember(member, checker)),
        };
      } else if (symbol.flags & ts.SymbolFlags.Value && entry === mainEntry) {
        api.exports.push(readExport(exported.name, symbol, checker));
        // A prop that stands for an option has no comment of its own.
        const options = api.interfaces.AnimateOptions?.members ?? [];
        const members = readProps(symbol, checker).map((prop) =>
          prop.description ? prop : (options.find(({ name }) => name === prop.name) ?? prop),
        );
        if (members.length > 0) {
          api.components[exported.name] = { description: describe(symbol, checker), members };
        }
      }
    }
  }
  return api;
}

/** Serves `readApi()` to the stories as `virtual:api`. */
export function apiPlugin(): Plugin {
  const id = 'virtual:api';
  return {
    name: 'animate:api',
    resolveId: (request) => (request === id ? `\0${id}` : undefined),
    load: (request) =>
      request === `\0${id}` ? `export default ${JSON.stringify(readApi())}` : undefined,
  };
}
