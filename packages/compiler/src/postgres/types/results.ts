import type { SqlType } from '../../schema/model.ts'
import type { Expr, Operation } from '../../sql/tree.ts'
import { BOOLEAN, resultExprs, typeOf, UNKNOWN } from '../../sql/types.ts'
import { arrayOf, baseOf, builtinTypes, INT4, INT8, NUMERIC, opaque, TEXT } from '../schema/builtin-types.ts'
import { words } from '../schema/names.ts'

const named = (name: string): SqlType => builtinTypes.get(name) ?? UNKNOWN
const giving = (type: SqlType, names: string): [string, SqlType][] => words(names).map((name) => [name, type])

/** Text whose collation is not worked out, so nothing is claimed of its `=`. */
const SOME_TEXT = opaque('text', 'text')

const LEXEME: SqlType = {
  ...opaque('other', 'record'),
  fields: [
    { name: 'lexeme', type: TEXT },
    { name: 'positions', type: arrayOf(named('int2')) },
    { name: 'weights', type: arrayOf(TEXT) },
  ],
}

/** Results that are the same for every overload. */
const fixed: ReadonlyMap<string, SqlType> = new Map([
  ...giving(INT8, 'count row_number rank dense_rank'),
  ...giving(INT4, 'char_length character_length octet_length cardinality array_length strpos position ntile grouping'),
  ...giving(BOOLEAN, 'like ilike between bool_and bool_or every starts_with @> <@'),
  ...giving(SOME_TEXT, 'concat concat_ws format initcap md5 to_char left right lpad rpad replace split_part ->> #>>'),
  ...giving(named('timestamptz'), 'now current_timestamp transaction_timestamp statement_timestamp clock_timestamp'),
  ...giving(named('timestamp'), 'localtimestamp'),
  ...giving(named('date'), 'current_date'),
  ...giving(named('uuid'), 'gen_random_uuid uuidv4 uuidv7 uuid_generate_v4'),
])

const isStringLiteral = (expr: Expr): boolean => expr.kind === 'literal' && expr.type === 'string'
export const isText = (expr: Expr): boolean => isStringLiteral(expr) || typeOf(expr).kind === 'text'

/** A whole number as written is an `integer` if it fits one. */
export function typeOfArgument(expr: Expr): SqlType {
  if (expr.kind === 'scalar' && expr.array) return listOf(resultExprs(expr.query, 0))
  const type = typeOf(expr)
  return expr.kind === 'literal' &&
    expr.type === 'number' &&
    type.kind === 'integer' &&
    Math.abs(Number(expr.value)) < 2 ** 31
    ? INT4
    : type
}

/** The name without the words for DISTINCT, ORDER BY, FILTER and OVER, which leave the types as they are. */
export const plainName = ({ name }: Operation): string => name.replace(/( (distinct|ordered|filter|over))+$/, '')

export function resultOf(operation: Operation, args: readonly Expr[]): SqlType {
  const name = plainName(operation)
  const types = args.map(typeOfArgument)
  const [first = UNKNOWN] = types
  switch (name) {
    case 'prefix -':
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
      return widestNumber(types)
    case 'sum':
      if (first.kind === 'integer') return first.base === 'bigint' ? NUMERIC : INT8
      return first.kind === 'decimal' ? NUMERIC : UNKNOWN
    case 'min':
    case 'max':
      return first.base === 'character varying' ? { ...first, sql: 'text', base: 'text' } : baseOf(first)
    case 'coalesce':
    case 'greatest':
    case 'least':
      return commonType(args)
    case 'nullif':
      return commonType(args).base === first.base && first.base !== 'character varying' ? baseOf(first) : UNKNOWN
    case 'lower':
    case 'upper':
    case 'btrim':
    case 'ltrim':
    case 'rtrim':
      return args.every(isText) ? textFrom(args) : UNKNOWN
    case '||':
      return args.every(isText) ? textFrom(args) : rowArrayAmong(types)
    case 'array':
      return listOf(args)
    case 'array_agg':
      return listOf(args.slice(0, 1))
    case 'array_append':
    case 'array_prepend':
    case 'array_cat':
    case 'array_remove':
    case 'array_replace':
    case 'array_reverse':
    case 'array_sort':
    case 'trim_array':
      return rowArrayAmong(types)
    case 'subscript':
    case 'field':
      return partOf(first, operation)
    case '->':
    case '#>':
      return first.kind === 'json' ? baseOf(first) : UNKNOWN
    case 'unnest':
      return first.base === 'tsvector' ? LEXEME : (first.element ?? UNKNOWN)
    default:
      return fixed.get(name) ?? UNKNOWN
  }
}

/** An array of these values, where they are rows of one type. An array of arrays has their type. */
function listOf(values: readonly Expr[]): SqlType {
  const type = commonType(values)
  return type.fields?.length ? arrayOf(type) : rowArrayAmong([type])
}

function rowArrayAmong(types: readonly SqlType[]): SqlType {
  const found = types.find(({ element }) => element?.fields)
  return found ? baseOf(found) : UNKNOWN
}

/** Follows the steps of `(x)[1]."city"`. A run of subscripts gives one element, or an array if any is a slice. */
function partOf(whole: SqlType, { pieces }: Operation): SqlType {
  const steps = pieces.join('').matchAll(/\."((?:[^"]|"")*)"|(?:\[[ :]*\])+/g)
  return [...steps].reduce((type, [step, field]): SqlType => {
    if (field !== undefined)
      return type.fields?.find(({ name }) => name === field.replaceAll('""', '"'))?.type ?? UNKNOWN
    return type.element ? (step.includes(':') ? baseOf(type) : type.element) : UNKNOWN
  }, whole)
}

/** Text made from text has the default collation if all its parts do. */
function textFrom(args: readonly Expr[]): SqlType {
  return args.every((arg) => isStringLiteral(arg) || typeOf(arg).equality === TEXT.equality) ? TEXT : SOME_TEXT
}

const widths = ['smallint', 'integer', 'bigint', 'numeric']

function widestNumber(types: readonly SqlType[]): SqlType {
  if (!types.every((type) => widths.includes(type.base))) return UNKNOWN
  const [widest] = types.toSorted((a, b) => widths.indexOf(b.base) - widths.indexOf(a.base))
  return widest ? baseOf(widest) : UNKNOWN
}

/** NULL and string literals take the type of the others. A length or a domain does not survive the mixing. */
export function commonType(args: readonly Expr[]): SqlType {
  const types = args
    .filter((arg) => arg.kind !== 'literal' || (arg.type !== 'null' && arg.type !== 'string'))
    .map(typeOfArgument)
  const [first] = types
  if (!first) return UNKNOWN
  const alike = types.every((type) => type.base === first.base && type.equality === first.equality)
  return alike ? baseOf(first) : widestNumber(types)
}
