import type { Outcome } from '../diagnostics.ts'
import type { Frontend, FrontendOptions, SchemaSource } from '../dialect.ts'
import { describe } from './describe/describe.ts'
import { standInsForLiterals } from './describe/literals.ts'
import { hasHiddenCalls } from './describe/user-code.ts'
import { searchPath } from './parse/functions.ts'
import { loadGrammar } from './parse/grammar.ts'
import { createParser } from './parse/parser.ts'
import { readCatalog } from './schema/catalog.ts'
import { loadFiles } from './schema/load.ts'
import { quote } from './schema/names.ts'
import { loadSnapshot, withFields } from './schema/snapshot.ts'

const UNARY_FUNCTIONS = `SELECT DISTINCT proname AS name FROM pg_proc WHERE pronargs > 0 AND pronargs - pronargdefaults <= 1`

const OWN_COLLATIONS = `SELECT l.collname AS name, n.nspname AS schema FROM pg_collation l
  JOIN pg_namespace n ON n.oid = l.collnamespace WHERE n.nspname <> 'pg_catalog' AND pg_collation_is_visible(l.oid)`

/** Loads a schema into an in-memory PostgreSQL, which then types the queries. */
export async function openPostgres(source: SchemaSource, options: FrontendOptions): Promise<Outcome<Frontend>> {
  const grammar = await loadGrammar()
  const { database, diagnostics } =
    source.kind === 'files'
      ? await loadFiles(grammar, source.files)
      : { database: await loadSnapshot(grammar, source.schema), diagnostics: [] }
  if (diagnostics.some(({ severity }) => severity === 'error')) {
    await database.close()
    return { diagnostics }
  }
  const catalog = await readCatalog(database.run)
  const schema = source.kind === 'files' ? catalog.schema : withFields(source.schema, catalog.schema)
  await database.run(`SET search_path = pg_catalog, ${searchPath({ schema }).map(quote).join(', ')}`)
  const unaryFunctions = new Set((await database.run(UNARY_FUNCTIONS)).map(({ name }) => String(name)))
  const collations = new Map((await database.run(OWN_COLLATIONS)).map((row) => [String(row.name), String(row.schema)]))
  const { trustedFunctions } = options
  const describer = { database, types: catalog.types, trustedFunctions, hiddenCalls: await hasHiddenCalls(database) }
  const frontend: Frontend = {
    schema,
    ...createParser(grammar, { schema, trustedFunctions, unaryFunctions, collations }),
    describe: (statement) => describe(describer, statement),
    standInsForLiterals: (statement, params) => standInsForLiterals(describer, statement, params),
    close: database.close,
  }
  return { value: frontend, diagnostics }
}
