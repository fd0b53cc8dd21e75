import type { A_Const, A_Indirection, BooleanTest, CaseExpr, ColumnRef, Node, NullTest, RowExpr } from 'libpg-query'
import type { Expr } from '../../query/syntax.ts'
import { quote, words } from '../schema/names.ts'
import { apply, negatedIf, type Parts, scalar, separated } from './apply.ts'
import { parseCall, parseKeywordFunction } from './calls.ts'
import { parseCast } from './casts.ts'
import { type Context, deeper, expect, only, refuse, refuseNode, required, spanOf } from './context.ts'
import { as, strings } from './nodes.ts'
import { parseOperator, parseSubLink } from './operators.ts'
import { hull } from './source.ts'

export function parseExpr(outer: Context, given: Node | undefined): Expr {
  const node = required(given)
  const context = deeper(outer, node)
  if ('ColumnRef' in node) return parseName(context, node.ColumnRef)
  if ('A_Const' in node) return parseConstant(context, node.A_Const)
  if ('A_Expr' in node) return parseOperator(context, node.A_Expr)
  if ('FuncCall' in node) return parseCall(context, node.FuncCall)
  if ('TypeCast' in node) return parseCast(context, node.TypeCast)
  if ('SubLink' in node) return parseSubLink(context, node.SubLink)
  if ('CaseExpr' in node) return parseCase(context, node.CaseExpr)
  if ('NullTest' in node) return parseNullTest(context, node.NullTest)
  if ('BooleanTest' in node) return parseBooleanTest(context, node.BooleanTest)
  if ('RowExpr' in node) return parseRow(context, node.RowExpr)
  if ('A_Indirection' in node) return parseIndirection(context, node.A_Indirection)
  if ('SQLValueFunction' in node) return parseKeywordFunction(context, node.SQLValueFunction)
  const all = (nodes: readonly Node[] | undefined): Expr[] => (nodes ?? []).map((each) => parseExpr(context, each))
  const span = spanOf(context, Object.values(node)[0] ?? node)
  if ('ParamRef' in node) {
    const { number } = only(context, node.ParamRef, ['number'])
    return number ? { kind: 'param', span, index: number - 1 } : refuse(context, node, 'The parameter $0')
  }
  if ('BoolExpr' in node) {
    const { boolop, args: nodes } = only(context, node.BoolExpr, ['boolop', 'args'])
    const args = all(nodes)
    if (boolop === 'NOT_EXPR') return { kind: 'not', span: hull(span, args), arg: required(args[0]) }
    return { kind: boolop === 'AND_EXPR' ? 'and' : 'or', span: hull(span, args), args }
  }
  if ('CoalesceExpr' in node) {
    const { args } = only(context, node.CoalesceExpr, ['args'])
    return apply(span, 'coalesce', scalar('all'), ['COALESCE(', separated(all(args)), ')'])
  }
  if ('MinMaxExpr' in node) {
    const { op, args } = only(context, node.MinMaxExpr, ['op', 'args'])
    const name = op === 'IS_GREATEST' ? 'greatest' : 'least'
    return apply(span, name, scalar('all'), [`${name.toUpperCase()}(`, separated(all(args)), ')'])
  }
  if ('A_ArrayExpr' in node) {
    const { elements } = only(context, node.A_ArrayExpr, ['elements', 'list_start', 'list_end'])
    return apply(span, 'array', scalar('never'), ['ARRAY[', separated(all(elements)), ']'])
  }
  if ('GroupingFunc' in node) {
    const { args } = only(context, node.GroupingFunc, ['args'])
    return apply(span, 'grouping', { ...scalar('never'), scope: 'aggregate' }, ['GROUPING(', separated(all(args)), ')'])
  }
  if ('CollateClause' in node) {
    const { arg, collname } = only(context, node.CollateClause, ['arg', 'collname'])
    const path = strings(collname)
    const home = path.length === 1 ? context.catalog.collations.get(required(path[0])) : undefined
    const collation = [...(home ? [home] : []), ...path].map(quote).join('.')
    return apply(span, 'collate', scalar('strict'), ['(', parseExpr(context, arg), ` COLLATE ${collation})`])
  }
  if ('SetToDefault' in node) return { kind: 'default', span }
  return refuseNode(context, node)
}

const systemColumns = words('ctid xmin xmax cmin cmax tableoid')

function parseName(context: Context, node: ColumnRef): Expr {
  const { fields = [] } = only(context, node, ['fields'])
  const span = spanOf(context, node)
  const path = strings(fields)
  if (path.length < fields.length) return { kind: 'star', span, path }
  const column = path.at(-1) ?? ''
  if (systemColumns.includes(column) && !context.columnAliases.has(column)) {
    refuse(context, node, `The system column ${column}`, 'No rule covers it. Use a key of the table.')
  }
  // In a view, `caller` can only be a column.
  return {
    kind: 'name',
    span,
    path,
    quoted: context.view || /^(u&)?"/i.test(context.text.slice(span.start, span.start + 3)),
  }
}

function parseConstant(context: Context, node: A_Const): Expr {
  only(context, node, ['ival', 'fval', 'boolval', 'sval', 'bsval', 'isnull'])
  const span = spanOf(context, node)
  if (node.ival) return { kind: 'literal', span, type: 'number', value: String(node.ival.ival ?? 0) }
  if (node.fval) return { kind: 'literal', span, type: 'number', value: decimal(node.fval.fval ?? '0') }
  if (node.boolval) return { kind: 'literal', span, type: 'boolean', value: node.boolval.boolval ?? false }
  if (node.sval) return { kind: 'literal', span, type: 'string', value: node.sval.sval ?? '' }
  if (!node.bsval) return { kind: 'literal', span, type: 'null' }
  const bits: Expr = { kind: 'literal', span, type: 'string', value: node.bsval.bsval ?? '' }
  return apply(span, 'bits', scalar('never'), ['CAST(', bits, ' AS pg_catalog."bit")'])
}

/** Servers before 16 read neither `1_000` nor `0xFF`. */
function decimal(written: string): string {
  return written.replaceAll('_', '').replace(/(?<=^-?)0[xob].+/i, (digits) => BigInt(digits).toString())
}

function parseCase(context: Context, node: CaseExpr): Expr {
  only(context, node, ['arg', 'args', 'defresult'])
  const subject = node.arg && parseExpr(context, node.arg)
  const branches = (node.args ?? []).map((branch) => {
    const { expr, result } = expect(context, branch, 'CaseWhen', ['expr', 'result'])
    return { when: parseExpr(context, expr), result: parseExpr(context, result) }
  })
  const otherwise = node.defresult && parseExpr(context, node.defresult)
  const span = hull(spanOf(context, node), [otherwise ?? required(branches.at(-1)).result])
  if (!subject) return { kind: 'case', span, branches, ...(otherwise && { otherwise }) }
  return apply(span, 'case', scalar(otherwise ? 'strict' : 'maybe'), [
    ['(CASE ', subject],
    branches.map(({ when, result }) => [' WHEN ', when, ' THEN ', result]),
    otherwise ? [' ELSE ', otherwise] : [],
    ' END)',
  ])
}

function parseNullTest(context: Context, node: NullTest): Expr {
  const arg = parseExpr(context, only(context, node, ['arg', 'nulltesttype']).arg)
  const negated = node.nulltesttype === 'IS_NOT_NULL'
  const span = hull(spanOf(context, node), [arg])
  return negatedIf(negated, { kind: 'is', span, test: 'null', arg })
}

function parseBooleanTest(context: Context, node: BooleanTest): Expr {
  const arg = parseExpr(context, only(context, node, ['arg', 'booltesttype']).arg)
  const written = required(node.booltesttype)
  const test = written.endsWith('TRUE') ? 'true' : written.endsWith('FALSE') ? 'false' : 'null'
  return negatedIf(written.includes('_NOT_'), { kind: 'is', span: hull(spanOf(context, node), [arg]), test, arg })
}

function parseRow(context: Context, node: RowExpr): Expr {
  const args = (only(context, node, ['args', 'row_format']).args ?? []).map((arg) => parseExpr(context, arg))
  if (args.some((arg) => arg.kind === 'star')) refuse(context, node, '* inside a row', 'List the columns.')
  return apply(spanOf(context, node), 'row', scalar('never'), ['ROW(', separated(args), ')'])
}

/** Common field names that are also functions, all of them harmless. */
const harmlessFields = words('name text date time timestamp length width height point area radius center host family')

function parseIndirection(context: Context, node: A_Indirection): Expr {
  const arg = parseExpr(context, only(context, node, ['arg', 'indirection']).arg)
  const bound = (index: Node | undefined): Parts => (index ? parseExpr(context, index) : [])
  const steps = (node.indirection ?? []).map((step): Parts => {
    if ('A_Star' in step) refuse(context, node, '(…).*', 'Name each field, or call the function in FROM.')
    const field = as(step, 'String')?.sval
    if (field === undefined) {
      const { is_slice, lidx, uidx } = expect(context, step, 'A_Indices', ['is_slice', 'lidx', 'uidx'])
      return ['[', is_slice ? [bound(lidx), ' : '] : [], bound(uidx), ']']
    }
    // Where x has no field f, the server reads (x).f as the call f(x).
    if (context.catalog.unaryFunctions.has(field) && !harmlessFields.includes(field)) {
      refuse(context, node, `The field "${field}", which is also a function's name,`, `Use to_jsonb(…) -> '${field}'.`)
    }
    return `.${quote(field)}`
  })
  const name = steps.some((step) => typeof step === 'string') ? 'field' : 'subscript'
  return apply(arg.span, name, scalar('maybe'), ['((', arg, ')', steps, ')'])
}
