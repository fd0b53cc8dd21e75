import type { A_Expr, Node, SubLink } from 'libpg-query'
import type { Expr } from '../../query/syntax.ts'
import type { Comparison } from '../../sql/tree.ts'
import { quote, words } from '../schema/names.ts'
import { type Apply, apply, isRow, negatedIf, scalar, type Traits } from './apply.ts'
import { type Context, only, refuse, required, spanOf } from './context.ts'
import { parseExpr } from './expressions.ts'
import { knownExtensions } from './extensions.ts'
import { listParam, typedConstants } from './lists.ts'
import { as, strings } from './nodes.ts'
import { parseQuery } from './queries.ts'
import { hull } from './source.ts'

type Ordered = Exclude<Comparison, 'same'>
const isComparison = (sql: string): sql is Ordered => ['=', '<>', '<', '<=', '>', '>='].includes(sql)

const group = (traits: Traits, symbols: string): [string, Traits][] => words(symbols).map((each) => [each, traits])

/** The traits hold for every type that has the operator. */
const builtinOperators: ReadonlyMap<string, Traits> = new Map([
  ...group(scalar('strict'), '= <> < <= > >= ?| ?& ~<~ ~<=~ ~>~ ~>=~ -|-'),
  ...group(scalar('strict'), '+ - * / % ^ |/ ||/ @ & | << >> <<= >>= || @> <@ && &< &> ? #- ^@ !! @@@ ~='),
  ...group(scalar('strict'), '~~ ~~* !~~ !~~* ~ ~* !~ !~*'),
  ...group(scalar('maybe'), '-> ->> #> #>> @? @@ # ## <-> @-@ <<| |>> &<| |&> <^ >^ ?# ?- ?-| ?||'),
])

interface Operator {
  readonly sql: string
  readonly traits: Traits
}

/** The symbol is printed only once it is found in a list. Describing the query shows whose operator it resolves to. */
function resolveOperator(context: Context, node: object, name: readonly Node[] | undefined): Operator {
  const [symbol = '', schema] = strings(name).toReversed()
  const { extensions } = context.catalog.schema
  const added = extensions.some((each) => knownExtensions.get(each.name)?.operators.includes(symbol))
  const traits = builtinOperators.get(symbol) ?? (added ? scalar('maybe') : undefined)
  const reachable = schema === undefined || schema === 'pg_catalog' || extensions.some((each) => each.schema === schema)
  if (!traits || !reachable) {
    const help = "Only built-in operators and those of well-known extensions can run with the procedure owner's rights."
    refuse(context, node, `The operator ${strings(name).join('.')}`, help)
  }
  // In a view the operands have the operator's very types, so the search path finds the same one.
  return { sql: schema === undefined || context.view ? symbol : `OPERATOR(${quote(schema)}.${symbol})`, traits }
}

export function parseOperator(context: Context, node: A_Expr): Expr {
  only(context, node, ['kind', 'name', 'lexpr', 'rexpr', 'rexpr_list_start', 'rexpr_list_end'])
  const at = spanOf(context, node)
  const operands = (): [Expr, Expr] => [parseExpr(context, node.lexpr), parseExpr(context, node.rexpr)]
  switch (node.kind) {
    case 'AEXPR_OP':
    case 'AEXPR_LIKE':
    case 'AEXPR_ILIKE':
    case 'AEXPR_SIMILAR':
      return parsePlain(context, node)
    case 'AEXPR_OP_ANY':
    case 'AEXPR_OP_ALL':
      return parseArrayTest(context, node)
    case 'AEXPR_DISTINCT':
    case 'AEXPR_NOT_DISTINCT':
      return negatedIf(node.kind === 'AEXPR_DISTINCT', compare('same', ...operands()))
    case 'AEXPR_NULLIF': {
      const [left, right] = operands()
      return apply(at, 'nullif', scalar('maybe'), ['NULLIF(', left, ', ', right, ')'])
    }
    case 'AEXPR_IN': {
      const arg = parseExpr(context, node.lexpr)
      const values = required(as(node.rexpr, 'List')?.items).map((item) => parseExpr(context, item))
      return negatedIf(strings(node.name)[0] === '<>', { kind: 'in', span: hull(arg.span, values), arg, values })
    }
    case 'AEXPR_BETWEEN':
    case 'AEXPR_BETWEEN_SYM':
      return parseBetween(context, node)
    case 'AEXPR_NOT_BETWEEN':
    case 'AEXPR_NOT_BETWEEN_SYM':
      return negatedIf(true, parseBetween(context, node))
    default:
      return refuse(context, node, 'This operator')
  }
}

function compare(op: Comparison, left: Expr, right: Expr): Expr {
  return { kind: 'compare', span: hull(left.span, [right]), op, left, right }
}

const likes: ReadonlyMap<string, string> = new Map([
  ['~~', 'like'],
  ['~~*', 'ilike'],
])

function parsePlain(context: Context, node: A_Expr): Expr {
  const { sql, traits } = resolveOperator(context, node, node.name)
  const at = spanOf(context, node)
  if (!node.lexpr) return apply(at, `prefix ${sql}`, traits, [`(${sql} `, parseExpr(context, node.rexpr), ')'])
  const [left, right] = [parseExpr(context, node.lexpr), parseExpr(context, node.rexpr)]
  if (isComparison(sql)) return compare(sql, left, right)
  const like = likes.get(sql.replace(/^!/, ''))
  if (!like) return apply(at, sql.toLowerCase(), traits, ['(', left, ` ${sql} `, right, ')'])
  return negatedIf(sql.startsWith('!'), apply(at, like, traits, ['(', left, ` ${like.toUpperCase()} `, right, ')']))
}

function parseArrayTest(context: Context, node: A_Expr): Expr {
  const { sql, traits } = resolveOperator(context, node, node.name)
  const quantifier = node.kind === 'AEXPR_OP_ANY' ? 'ANY' : 'ALL'
  const [arg, list] = [parseExpr(context, node.lexpr), parseExpr(context, node.rexpr)]
  const span = hull(arg.span, [list])
  const test = (operator: string): Apply =>
    apply(span, operator.toLowerCase(), { ...traits, nulls: 'maybe' }, ['(', arg, ` ${operator} (`, list, '))'])
  if (sql === (quantifier === 'ANY' ? '=' : '<>')) {
    const param = listParam(context, arg, list)
    if (param) return negatedIf(sql === '<>', { kind: 'in-list', span, arg, list: param })
    const values = typedConstants(list)
    if (values) return negatedIf(sql === '<>', { kind: 'in', span, arg, values, written: test('= ANY') })
  }
  return test(`${sql} ${quantifier}`)
}

function parseBetween(context: Context, node: A_Expr): Expr {
  const [low, high] = required(as(node.rexpr, 'List')?.items)
  const symmetric = node.kind?.endsWith('_SYM')
  const read = (part: Node | undefined): Expr => parseExpr(context, part)
  const volatileBefore = context.counts.volatile
  const within = (from: Node | undefined, to: Node | undefined): Expr => {
    const args = [compare('>=', read(node.lexpr), read(from)), compare('<=', read(node.lexpr), read(to))]
    return { kind: 'and', span: hull(spanOf(context, node), args), args }
  }
  const first = within(low, high)
  const written: Expr = symmetric ? { kind: 'or', span: first.span, args: [first, within(high, low)] } : first
  if (context.counts.volatile === volatileBefore) return written
  const parts = [
    '(',
    read(node.lexpr),
    symmetric ? ' BETWEEN SYMMETRIC ' : ' BETWEEN ',
    read(low),
    ' AND ',
    read(high),
    ')',
  ]
  return apply(first.span, 'between', scalar('strict'), parts)
}

export function parseSubLink(context: Context, node: SubLink): Expr {
  only(context, node, ['subLinkType', 'testexpr', 'operName', 'subselect'])
  const query = parseQuery(context, node.subselect)
  const span = hull(spanOf(context, node), [query])
  switch (node.subLinkType) {
    case 'EXISTS_SUBLINK':
      return { kind: 'exists', span, query }
    case 'EXPR_SUBLINK':
      return { kind: 'scalar', span, query }
    case 'ARRAY_SUBLINK':
      return { kind: 'scalar', span, query, array: true }
    case 'ANY_SUBLINK':
    case 'ALL_SUBLINK': {
      const quantifier = node.subLinkType === 'ANY_SUBLINK' ? 'any' : 'all'
      const operator = node.operName && resolveOperator(context, node, node.operName)
      const op = operator?.sql ?? '='
      const arg = parseExpr(context, node.testexpr)
      if (isComparison(op)) {
        return {
          kind: 'quantified',
          span: hull(span, [arg]),
          op,
          quantifier,
          left: isRow(arg) ? arg.args : [arg],
          query,
        }
      }
      const parts = [
        '(',
        arg,
        ` ${op} ${quantifier.toUpperCase()} (`,
        { kind: 'scalar', span, query, array: true },
        '))',
      ] as const
      return apply(span, `${op} ${quantifier}`.toLowerCase(), scalar('maybe'), parts)
    }
    default:
      return refuse(context, node, 'This kind of subquery')
  }
}
