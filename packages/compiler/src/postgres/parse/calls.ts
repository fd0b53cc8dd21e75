import type { FuncCall, Node, SQLValueFunction } from 'libpg-query'
import { CompileError } from '../../diagnostics.ts'
import type { Expr } from '../../query/syntax.ts'
import { quote, words } from '../schema/names.ts'
import { type Apply, apply, type Parts, scalar, separated, type Traits } from './apply.ts'
import { type Context, only, refuse, spanOf } from './context.ts'
import { parseExpr } from './expressions.ts'
import { type Callee, resolveFunction } from './functions.ts'
import { as, stringConstant, strings } from './nodes.ts'
import { orderParts, parseWindow, type Window } from './windows.ts'

export function parseCall(context: Context, call: FuncCall): Expr {
  if (strings(call.funcname).join('.') === 'can_read' && !context.view) return parseCanRead(context, call)
  return callOf(context, call, resolveFunction(context, call))
}

function parseCanRead(context: Context, call: FuncCall): Expr {
  const args = (only(context, call, ['funcname', 'args', 'funcformat', 'agg_star']).args ?? []).map((arg) =>
    parseExpr(context, arg),
  )
  const [arg] = args
  const span = spanOf(context, call)
  if (args.length === 1 && arg?.kind === 'name') {
    return { kind: 'can-read', path: arg.path, span: { start: span.start, end: arg.span.end } }
  }
  const help = 'Write can_read(alias) or can_read(alias.column).'
  throw new CompileError('invalid-can-read', 'can_read takes one table alias or one column.', span, help)
}

export function callOf(context: Context, call: FuncCall, callee: Callee): Apply {
  only(context, call, [
    'funcname',
    'args',
    'funcformat',
    'func_variadic',
    'agg_star',
    'agg_distinct',
    'agg_order',
    'agg_within_group',
    'agg_filter',
    'over',
  ])
  if (callee.traits.stability === 'volatile') context.counts.volatile++
  if (callee.name === 'extract' && call.funcformat === 'COERCE_SQL_SYNTAX') return parseExtract(context, call)
  const nodes = call.args ?? []
  const args = nodes.map((node, index) => [
    call.func_variadic && index === nodes.length - 1 ? 'VARIADIC ' : '',
    argument(context, node),
  ])
  const order = call.agg_order ? orderParts(context, call.agg_order) : []
  const window = call.over && parseWindow(context, call.over)
  const parts = [
    `${callee.sql}(${call.agg_distinct ? 'DISTINCT ' : ''}`,
    call.agg_star ? '*' : separated(args),
    call.agg_within_group ? [') WITHIN GROUP (', order] : call.agg_order ? [' ', order] : [],
    ')',
    call.agg_filter ? [' FILTER (WHERE ', parseExpr(context, call.agg_filter), ')'] : [],
    window ? [' OVER (', window.parts, ')'] : [],
  ]
  // Only the plain forms keep the plain names, to which later stages give a meaning.
  const forms = [
    call.agg_distinct && 'distinct',
    call.agg_order && 'ordered',
    call.agg_filter && 'filter',
    window && 'over',
  ]
  const name = [callee.name, ...forms.filter(Boolean)].join(' ')
  return apply(spanOf(context, call), name, traitsOf(call, callee.traits, window), parts)
}

function traitsOf(call: FuncCall, traits: Traits, window: Window | undefined): Traits {
  const mayBeEmpty = Boolean(call.agg_filter) || window?.mayBeEmpty
  const own = call.func_variadic || (mayBeEmpty && traits.nulls !== 'never') ? 'maybe' : traits.nulls
  if (!window) {
    const aggregated = call.agg_within_group || call.agg_star || call.agg_distinct || call.agg_order || call.agg_filter
    return { ...traits, nulls: own, scope: aggregated ? 'aggregate' : traits.scope }
  }
  return {
    ...traits,
    scope: 'window',
    stability: window.countsRows && traits.stability === 'stable' ? 'order' : traits.stability,
    nulls: own === 'empty' ? 'strict' : own,
  }
}

function argument(context: Context, node: Node): Parts {
  const named = as(node, 'NamedArgExpr')
  if (!named) return searchConfiguration(context, node) ?? parseExpr(context, node)
  only(context, named, ['name', 'arg', 'argnumber'])
  return [`${quote(named.name ?? '')} => `, parseExpr(context, named.arg)]
}

/** `'english'::regconfig`, as in `to_tsvector`: the one reg* cast that is allowed, and only as an argument. */
function searchConfiguration(context: Context, node: Node): Parts | undefined {
  const cast = as(node, 'TypeCast')
  if (!cast?.typeName || strings(cast.typeName.names).at(-1) !== 'regconfig') return undefined
  only(context, cast.typeName, ['names', 'typemod'])
  const arg = parseExpr(context, cast.arg)
  return apply(spanOf(context, cast), 'regconfig', scalar('strict'), ['CAST(', arg, ' AS pg_catalog.regconfig)'])
}

/** An infinite date has these fields. Its others are NULL. */
const growingFields = words('epoch year isoyear decade century millennium julian')
const cyclicFields = words(`quarter month week day dow isodow doy hour minute second milliseconds microseconds
  timezone timezone_hour timezone_minute years months weeks days hours minutes seconds millisecond microsecond`)

/** Printed in its SQL form, because PostgreSQL 13 has no function of this name. */
function parseExtract(context: Context, call: FuncCall): Apply {
  const [first, second] = call.args ?? []
  const written = stringConstant(first)?.toLowerCase()
  const field = [...growingFields, ...cyclicFields].find((each) => each === written)
  if (!field) refuse(context, first ?? call, `The field "${written}"`, 'Use a field such as year, month, day or epoch.')
  const traits = scalar(growingFields.includes(field) ? 'strict' : 'maybe')
  return apply(spanOf(context, call), 'extract', traits, [`EXTRACT('${field}' FROM `, parseExpr(context, second), ')'])
}

const clocks = words('current_date current_time current_timestamp localtime localtimestamp')

export const keywordName = (node: SQLValueFunction): string => (node.op ?? '').replace(/^SVFOP_|_N$/g, '').toLowerCase()

export function parseKeywordFunction(context: Context, node: SQLValueFunction): Expr {
  only(context, node, ['op', 'typmod'])
  const name = keywordName(node)
  if (!clocks.includes(name)) {
    refuse(context, node, name.toUpperCase(), "It would describe the procedure's owner. Use caller, or a parameter.")
  }
  const precision = node.op?.endsWith('_N') ? `(${node.typmod ?? 0})` : ''
  return apply(spanOf(context, node), name, scalar('never'), `${name.toUpperCase()}${precision}`)
}
