import type { TypeCast, TypeName } from 'libpg-query'
import { CompileError, didYouMean } from '../../diagnostics.ts'
import type { Expr } from '../../query/syntax.ts'
import type { SqlType } from '../../schema/model.ts'
import { arrayOf, builtinTypes, opaque } from '../schema/builtin-types.ts'
import { qualified } from '../schema/names.ts'
import { apply, scalar } from './apply.ts'
import { type Context, only, refuse, required, spanOf } from './context.ts'
import { parseExpr } from './expressions.ts'
import { searchPath } from './functions.ts'
import { as, strings } from './nodes.ts'

export function parseCast(context: Context, cast: TypeCast): Expr {
  only(context, cast, ['arg', 'typeName'])
  const arg = parseExpr(context, cast.arg)
  const named = parseType(context, required(cast.typeName))
  const type = arg.kind !== 'literal' && arg.kind !== 'param' && mayCollate(context) ? anyCollation(named) : named
  const span = spanOf(context, cast)
  return { ...apply(span, 'cast', scalar('strict'), ['CAST(', arg, ` AS ${type.sql})`]), type }
}

/** A cast keeps its operand's collation, so it gives the default one only where no other is in play. */
function mayCollate({ text, catalog: { schema } }: Context): boolean {
  const texts = [text, ...schema.views.map((view) => view.sql)]
  const typed = [...schema.types, ...schema.tables.flatMap((table) => table.columns)]
  return typed.some(({ type }) => type.collation) || texts.some((sql) => /\bcollate\b/i.test(sql))
}

function anyCollation(type: SqlType): SqlType {
  if (type.element) return { ...type, element: anyCollation(type.element) }
  return type.kind === 'text' ? { ...type, equality: undefined, exact: false } : type
}

export function parseType(context: Context, node: TypeName): SqlType {
  only(context, node, ['names', 'typmods', 'typemod', 'arrayBounds'])
  const plain = lookUp(context, node)
  const modifiers = (node.typmods ?? []).map((modifier) => {
    const integer = as(modifier, 'A_Const')?.ival
    return integer ? (integer.ival ?? 0) : refuse(context, modifier, 'A type modifier that is not a whole number')
  })
  const type = modifiers.length > 0 ? { ...plain, sql: withModifiers(plain.sql, modifiers) } : plain
  return node.arrayBounds ? arrayOf(type) : type
}

function lookUp(context: Context, node: TypeName): SqlType {
  const path = strings(node.names)
  const [name = '', schema] = path.toReversed()
  const builtin = (schema ?? 'pg_catalog') === 'pg_catalog' && builtinTypes.get(name)
  if (builtin) return builtin
  const { types, tables } = context.catalog.schema
  for (const home of schema === undefined ? searchPath(context.catalog) : [schema]) {
    const named = types.find((each) => each.schema === home && each.name === name)
    if (named) return named.type
    const fields = tables.find((each) => each.schema === home && each.name === name)?.columns
    if (fields) return { ...opaque('other', qualified(home, name)), fields }
  }
  if (/^reg[a-z]+$/.test(name)) {
    refuse(context, node, `A cast to ${name}`, 'It reads the system catalogs, which queries may not do.')
  }
  const help = didYouMean(name, [...builtinTypes.keys(), ...types.map((each) => each.name)])
  const message = `There is no type "${path.join('.')}" that a query may use.`
  throw new CompileError('unknown-type', message, spanOf(context, node), help ?? 'Name a type of the schema.')
}

/** The bits by which the grammar names an interval's fields, from the largest field to the smallest. */
const INTERVAL_FIELDS = [
  [1 << 2, 'year'],
  [1 << 1, 'month'],
  [1 << 3, 'day'],
  [1 << 10, 'hour'],
  [1 << 11, 'minute'],
  [1 << 12, 'second'],
] as const
const EVERY_FIELD = 0x7fff

function withModifiers(sql: string, modifiers: readonly number[]): string {
  if (sql === 'interval') {
    const [mask = EVERY_FIELD, precision] = modifiers
    const fields = mask === EVERY_FIELD ? [] : INTERVAL_FIELDS.filter(([bit]) => mask & bit).map(([, field]) => field)
    const range = fields.length > 1 ? [fields[0], 'to', fields.at(-1)] : fields
    return ['interval', ...range].join(' ') + (precision === undefined ? '' : `(${precision})`)
  }
  const list = `(${modifiers.join(',')})`
  return sql.endsWith(' time zone') ? sql.replace(' ', `${list} `) : sql + list
}
