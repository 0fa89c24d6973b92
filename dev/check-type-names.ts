/* Fails if two files of the library export a type of the same name. ESLint sees one file at a time, so it cannot. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { ROOT } from './paths.js'

const TYPE_DECLARATIONS = [
  ts.isInterfaceDeclaration,
  ts.isTypeAliasDeclaration,
  ts.isClassDeclaration,
  ts.isEnumDeclaration,
]

/** The types that a file declares and exports, by a modifier or in a list. */
function exportedTypes(file: string): string[] {
  const { statements } = ts.createSourceFile(file, readFileSync(join(ROOT, file), 'utf8'), ts.ScriptTarget.Latest)
  const listed = statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []))
  return statements.flatMap((statement) => {
    if (!TYPE_DECLARATIONS.some((is) => is(statement))) return []
    const declaration = statement as ts.DeclarationStatement
    const own = declaration.name?.text ?? 'default'
    if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return own
    return listed.filter(({ name, propertyName = name }) => propertyName.text === own).map(({ name }) => name.text)
  })
}

const files = ['src', 'middleware'].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, file)),
)
const homes = new Map<string, string>()
for (const file of files) {
  for (const name of exportedTypes(file)) {
    const home = homes.get(name) ?? file
    homes.set(name, home)
    if (home === file) continue
    console.error(`${home} and ${file} both export a type ${name}. Rename one.`)
    process.exitCode = 1
  }
}
