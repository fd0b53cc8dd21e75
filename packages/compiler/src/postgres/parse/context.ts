import type { Node, WindowDef } from 'libpg-query'
import { CompileError, type Span } from '../../diagnostics.ts'
import { limits } from '../../limits.ts'
import type { Schema } from '../../schema/model.ts'
import { as, type Body, firstLocation, kindOf, type NodeKind } from './nodes.ts'

/** What the parser knows of the database. */
export interface Catalog {
  readonly schema: Schema
  readonly trustedFunctions: readonly string[]
  /** The names of all functions that take one argument, allowed or not. */
  readonly unaryFunctions: ReadonlySet<string>
  /** The schema of each collation outside pg_catalog that a bare name finds. */
  readonly collations: ReadonlyMap<string, string>
}

export interface Context {
  readonly catalog: Catalog
  readonly text: string
  /** The server printed this text for a view: every literal is typed, and every name outside pg_catalog is qualified. */
  readonly view: boolean
  /** The names that the statement itself gives to columns. */
  readonly columnAliases: ReadonlySet<string>
  /** The tables and views that it names, without their schemas. */
  readonly tableNames: ReadonlySet<string>
  /** The parameters, by index, that are only ever searched for a value. */
  readonly listParams: ReadonlySet<number>
  readonly windows: readonly WindowDef[]
  readonly depth: number
  /** Running totals for the whole statement. */
  readonly counts: { nodes: number; volatile: number }
  readonly token: (location: number) => Span
}

export function spanOf(context: Context, node: object): Span {
  const own = 'location' in node && typeof node.location === 'number' && node.location >= 0 ? node.location : undefined
  const location = own ?? firstLocation(node)
  return location === undefined ? { start: 0, end: context.text.length } : context.token(location)
}

export function refuse(context: Context, node: object, what: string, help?: string): never {
  const next = help ?? 'Rewrite the query without it. docs/reference/sql-postgres.md lists the supported SQL.'
  throw new CompileError('unsupported-sql', `${what} is not supported.`, spanOf(context, node), next)
}

export function tooDeep(span?: Span): CompileError {
  const message = `The SQL is nested more than ${limits.nesting} levels deep.`
  return new CompileError('too-deep', message, span, 'Flatten it, or split it into several queries.')
}

/** BETWEEN and named windows are written out, so their copies are counted too: nesting them cannot blow up. */
export function deeper(context: Context, node: object): Context {
  if (context.depth >= limits.nesting) throw tooDeep(spanOf(context, node))
  if (++context.counts.nodes > limits.queryLength) {
    const message = 'The SQL is too large once its BETWEEN tests and named windows are written out.'
    throw new CompileError('too-large', message, spanOf(context, node), 'Split it into several queries.')
  }
  return { ...context, depth: context.depth + 1 }
}

const features: ReadonlyMap<string, readonly [what: string, help?: string]> = new Map([
  ['intoClause', ['SELECT … INTO', 'Use INSERT … SELECT into a table of the schema.']],
  ['groupDistinct', ['GROUP BY DISTINCT']],
  ['search_clause', ['SEARCH in a recursive query', 'Carry the path or depth in a column of your own.']],
  ['cycle_clause', ['CYCLE in a recursive query', 'Carry the path in an array column, and test it in WHERE.']],
  ['join_using_alias', ['An alias after USING']],
  ['useOp', ['ORDER BY … USING', 'Use ASC or DESC.']],
  ['indirection', ['Assigning to a part of a column', 'Assign the whole column.']],
  ['catalogname', ['A database name before a table', 'Write schema.table.']],
  ['RangeTableSample', ['TABLESAMPLE', 'Use ORDER BY random() with LIMIT.']],
  ['CurrentOfExpr', ['WHERE CURRENT OF', 'Match the row by its key.']],
  ['JsonTable', ['JSON_TABLE', 'Use jsonb_to_recordset or jsonb_path_query.']],
  ['JsonFuncExpr', ['JSON_VALUE, JSON_QUERY or JSON_EXISTS', 'Use jsonb_path_query_first or jsonb_path_exists.']],
  ['JsonObjectConstructor', ['JSON_OBJECT(key: value)', 'Use json_build_object.']],
  ['JsonArrayConstructor', ['JSON_ARRAY', 'Use json_build_array.']],
  ['JsonArrayAgg', ['JSON_ARRAYAGG', 'Use json_agg.']],
  ['JsonObjectAgg', ['JSON_OBJECTAGG', 'Use json_object_agg.']],
  ['XmlExpr', ['XML']],
  ['XmlSerialize', ['XML']],
  ['RangeTableFunc', ['XMLTABLE']],
])

function refuseFeature(context: Context, node: object, name: string): never {
  const [what, help] = features.get(name) ?? [`This SQL construct (${name})`]
  return refuse(context, node, what, help)
}

export const refuseNode = (context: Context, node: Node): never => refuseFeature(context, node, kindOf(node))

/** A field that is not listed would be silently dropped from the SQL that is run, so it is refused. */
export function only<T extends object>(context: Context, body: T, keys: readonly (keyof T)[]): T {
  for (const [key, value] of Object.entries(body)) {
    if (key === 'location' || keys.includes(key as keyof T)) continue
    refuseFeature(context, typeof value === 'object' && firstLocation(value) !== undefined ? value : body, key)
  }
  return body
}

/** The fields of a node that must be of this kind, and may have only these. */
export function expect<K extends NodeKind>(
  context: Context,
  node: Node | undefined,
  kind: K,
  keys: readonly (keyof Body<K>)[],
): Body<K> {
  const body = as(node, kind) ?? refuseNode(context, required(node))
  return only(context, body as Body<K> & object, keys)
}

/** For a field that the grammar always fills. */
export function required<T>(value: T | undefined): T {
  if (value === undefined) throw new CompileError('unsupported-sql', 'A part of the statement was not understood.')
  return value
}
