import type { Schema, SqlType, Table } from '../../schema/model.ts'
import type { Grammar } from '../parse/grammar.ts'
import { type Database, startDatabase } from './database.ts'
import { newReplay, runPiece } from './load.ts'
import { standInType } from './missing-extensions.ts'
import { qualified, quote } from './names.ts'

/** Builds as much of a schema as typing a query needs. What cannot be built is reported by the query that uses it. */
export async function loadSnapshot(grammar: Grammar, schema: Schema): Promise<Database> {
  const { tables, types, extensions, functions = [], declarations = [] } = schema
  const installs = extensions.map((each) => `CREATE EXTENSION ${quote(each.name)} SCHEMA ${quote(each.schema)} CASCADE`)
  const database = await startDatabase(installs)
  const replay = newReplay(database)
  const homes = new Set([...tables, ...types, ...extensions, ...functions].map((each) => each.schema ?? 'public'))
  for (const home of homes) await database.attempt(`CREATE SCHEMA ${quote(home)}`)
  for (const install of installs) await runPiece(grammar, replay, install)

  const pending = await runInAnyOrder(database, [...declarations, ...tables.map(createTable)])
  if (pending.length === 0) return database
  // Whatever is still missing belongs to an extension that PGlite lacks.
  for (const type of types.filter((each) => !declarations.some((ddl) => ddl.includes(` ${each.type.sql} AS `)))) {
    await database.attempt(standInType(replay.missingExtensions[0] ?? 'plpgsql', type.schema, type.name))
  }
  await runInAnyOrder(database, pending)
  return database
}

/** An older snapshot does not list the fields of composite types. The database that was built from it knows them. */
export function withFields(snapshot: Schema, built: Schema): Schema {
  const filled = <T extends { readonly type: SqlType }>(own: T, other: { readonly type: SqlType } | undefined): T => ({
    ...own,
    type: fill(own.type, other?.type),
  })
  const tables = snapshot.tables.map((table) => {
    const columns = built.tables.find(({ id }) => id === table.id)?.columns
    return { ...table, columns: table.columns.map((column, index) => filled(column, columns?.[index])) }
  })
  const types = snapshot.types.map((own) =>
    filled(
      own,
      built.types.find(({ type }) => type.sql === own.type.sql),
    ),
  )
  return { ...snapshot, tables, types }
}

function fill(type: SqlType, built: SqlType | undefined): SqlType {
  if (type.element) return { ...type, element: fill(type.element, built?.element) }
  return built?.fields && !type.fields ? { ...type, fields: built.fields } : type
}

/** Tries the statements again and again while any succeeds, and gives those that never do. */
async function runInAnyOrder(database: Database, statements: readonly string[]): Promise<readonly string[]> {
  const failed: string[] = []
  for (const statement of statements) if (await database.attempt(statement)) failed.push(statement)
  return failed.length < statements.length ? runInAnyOrder(database, failed) : failed
}

function createTable(table: Table): string {
  const columns = table.columns.map(({ name, type, generated }) => {
    return `${quote(name)} ${type.sql}${generated === 'identity-always' ? ' GENERATED ALWAYS AS IDENTITY' : ''}`
  })
  // GROUP BY a primary key lets a query select the table's other columns.
  const key = table.primaryKey?.inexact ? undefined : table.primaryKey?.columns
  const parts = key ? [...columns, `PRIMARY KEY (${key.map(quote).join(', ')})`] : columns
  return `CREATE TABLE ${qualified(table.schema ?? 'public', table.name)} (${parts.join(', ')})`
}
