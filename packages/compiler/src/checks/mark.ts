import type { ErrorRules, Harmless } from '../dialect.ts'
import type { Grant, Role, Rule, TableRules } from '../policy/model.ts'
import { columnOf } from '../schema/lookup.ts'
import { apply } from '../sql/build.ts'
import { isHarmless } from '../sql/can-fail.ts'
import { isAggregated } from '../sql/shape.ts'
import type { Statement } from '../sql/statement.ts'
import type { Case, Expr, Query, Source, SourceId } from '../sql/tree.ts'
import { BOOLEAN, resultExprs, resultNames, typeOf } from '../sql/types.ts'
import { asTree, mapStatement } from '../sql/walk-statement.ts'
import { contents, deep, groupingExprs, mapExpr, mapFrom, type Mapper, type Node } from '../sql/walk.ts'
import { withProbedTerms } from './probed.ts'

/** Marks what the dialect lists as harmless, and what a probe can make so. All else counts as able to fail. */
export function markStatement(statement: Statement, errors: ErrorRules): Statement {
  const tree = asTree(statement)
  const outermost = statement.kind === 'read' ? statement.query : undefined
  const marks = marker(tree, errors.harmless(tree, statement.kind !== 'read'))
  // The outermost LIMIT is evaluated on every call, whatever the rows.
  const paging = outermost && { limit: outermost.limit, offset: outermost.offset }
  const whole = outermost ? { ...statement, query: { ...outermost, limit: undefined, offset: undefined } } : statement
  const marked = mapStatement(whole, deep({ ...marks, query: (query) => withProbedTerms(marks.query(query)) }))
  if (marked.kind !== 'read' || !paging) return marked
  const { expr } = deep(marks)
  const [limit, offset] = [paging.limit && expr(paging.limit), paging.offset && expr(paging.offset)]
  return { ...marked, query: { ...marked.query, limit, offset } }
}

/** A rule has no probes: it must be evaluated on hidden rows, and the promise leaves out one that fails there. */
export function markRule(rule: Expr, errors: ErrorRules, inWrite = false): Expr {
  const harmless = errors.harmless(rule, inWrite)
  const marks = marker(rule, harmless)
  const expr = (node: Expr): Expr => {
    const marked = marks.expr(node)
    return marked.kind === 'apply' && isConstant(marked) ? { ...marked, harmless: true } : marked
  }
  return asCondition(deep({ ...marks, expr }).expr(rule), harmless)
}

/** Made of literals and the clock, so that it fails on every call or on none. */
function isConstant(expr: Expr): boolean {
  if (expr.kind !== 'apply') return expr.kind === 'literal'
  return expr.operation.scope === 'scalar' && !expr.operation.trusted && expr.args.every(isConstant)
}

const markedRoles = new WeakMap<Role, Role>()

export function markedRole(role: Role, errors: ErrorRules): Role {
  const found = markedRoles.get(role) ?? mapRules(role, (rule) => markRule(rule, errors))
  markedRoles.set(role, found)
  return found
}

function mapRules(role: Role, mark: (rule: Expr) => Expr): Role {
  const rule = (each: Rule): Rule => ({ ...each, expr: mark(each.expr) })
  const forTable = ({ table, columns }: TableRules): TableRules => ({
    table: table && rule(table),
    columns: new Map([...columns].map(([name, each]) => [name, rule(each)])),
  })
  const forAction = (tables: ReadonlyMap<string, TableRules>): Map<string, TableRules> =>
    new Map([...tables].map(([id, rules]) => [id, forTable(rules)]))
  const grant = ({ condition, rules, ...rest }: Grant): Grant => ({
    ...rest,
    condition: mark(condition),
    rules: {
      read: forAction(rules.read),
      create: forAction(rules.create),
      update: forAction(rules.update),
      delete: forAction(rules.delete),
    },
  })
  return { ...role, when: role.when && rule(role.when), hints: role.hints.map(rule), grants: role.grants.map(grant) }
}

/** What the server does unasked gets a node of its own, which prints as nothing and is not harmless. */
const implicit = (name: string, value: Expr, type = typeOf(value)): Expr => apply(name, ['', ''], [value], type)

function asCondition(value: Expr, harmless: Harmless): Expr {
  return harmless.condition(value) ? value : implicit('condition', value, { ...BOOLEAN, equality: undefined })
}

function marker(tree: Node, listed: Harmless): Required<Pick<Mapper, 'expr' | 'query'>> {
  const sources = new Map(contents(tree).sources.map((source) => [source.id, source]))
  const harmless = throughSources(listed, sources)
  const condition = (value: Expr): Expr => asCondition(value, harmless)
  const paging = (clause: 'LIMIT' | 'OFFSET', value: Expr | undefined): Expr | undefined =>
    !value || harmless.paging(value) ? value : implicit(clause, value)

  const expr = (node: Expr): Expr => {
    switch (node.kind) {
      case 'column': {
        const source = sources.get(node.source)
        const read = source?.kind !== 'table' || harmless.cell(columnOf(source.table, node.column))
        return read ? node : implicit('computed', node)
      }
      case 'and':
      case 'or':
      case 'not':
        return mapExpr(node, { expr: condition })
      case 'is':
        return node.test === 'null' ? node : { ...node, arg: condition(node.arg) }
      case 'case':
        return marked({ ...node, branches: node.branches.map((each) => ({ ...each, when: condition(each.when) })) })
      case 'in-list':
        return marked({ ...node, ...(!harmless.list(node.list) && { list: { ...node.list, probed: true } }) })
      default:
        return marked(node)
    }
  }
  const marked = (node: Expr): Expr =>
    !isHarmless(node) && isListed(node, harmless) ? ({ ...node, harmless: true } as Expr) : node

  const query = (node: Query): Query => {
    const paged = { ...node, limit: paging('LIMIT', node.limit), offset: paging('OFFSET', node.offset) }
    const found = { ...paged, ...(isListedQuery(node, harmless) && { harmless: true as const }) }
    if (found.kind !== 'select') return found
    const [from, where] = [found.from && mapFrom(found.from, { expr: condition }), found.where.map(condition)]
    return { ...found, from, where, having: found.having && condition(found.having) }
  }
  return { expr, query }
}

/** A CASE or a subquery's column has no type where its values have several. Then each of those is asked about. */
function throughSources(harmless: Harmless, sources: ReadonlyMap<SourceId, Source>): Harmless {
  const valuesOf = (value: Expr, depth = 0): Expr[] => {
    if (typeOf(value).kind !== 'unknown' || depth > 2) return [value]
    const source = value.kind === 'column' ? sources.get(value.source) : undefined
    const query = source?.kind === 'query' ? source.query : source?.kind === 'cte' ? source.cte.query : undefined
    const index = source?.columns.findIndex(({ name }) => value.kind === 'column' && name === value.column) ?? 0
    const inner = value.kind === 'case' ? branchResults(value) : query && resultExprs(query, index)
    return inner?.flatMap((each) => valuesOf(each, depth + 1)) ?? [value]
  }
  const comparison = (left: Expr, right: Expr): boolean =>
    valuesOf(left).every((a) => valuesOf(right).every((b) => harmless.comparison(a, b)))
  return { ...harmless, comparison: (left, right) => harmless.comparison(left, right) || comparison(left, right) }
}

function branchResults({ branches, otherwise }: Case): Expr[] {
  return [...branches.map(({ result }) => result), ...(otherwise ? [otherwise] : [])]
}

function isListed(node: Expr, harmless: Harmless): boolean {
  switch (node.kind) {
    case 'apply':
      return !node.operation.trusted && harmless.call(node)
    case 'compare':
      return harmless.comparison(node.left, node.right)
    case 'in':
      return harmless.mixture(node.values) && node.values.every((value) => harmless.comparison(node.arg, value))
    case 'in-list': {
      const { element } = node.list.type
      return element !== undefined && harmless.comparison(node.arg, { ...node.list, type: element })
    }
    case 'quantified':
      return node.left.every((left, at) => resultExprs(node.query, at).every((item) => harmless.comparison(left, item)))
    case 'case':
      return harmless.mixture(branchResults(node))
    case 'scalar':
      // Arrays of different shapes make no array.
      return node.array === true && !['array', 'unknown'].includes(typeOf({ ...node, array: undefined }).kind)
    default:
      return false
  }
}

function isListedQuery(query: Query, harmless: Harmless): boolean {
  const results = resultNames(query).map((_, index) => resultExprs(query, index))
  const merges = query.kind === 'select' ? query.distinct === true : query.kind !== 'values' && !isUnionAll(query)
  const keys = [
    ...query.orderBy.map(({ expr }) => expr),
    ...(query.kind === 'select' && isAggregated(query) ? query.groupBy.flatMap(groupingExprs) : []),
    ...(query.kind === 'select' && typeof query.distinct === 'object' ? query.distinct : []),
  ].flatMap((key) => (key.kind === 'output' ? (results[key.index] ?? []) : [key]))
  const compared = [...keys, ...(merges ? results.flat() : [])]
  return results.every((values) => harmless.mixture(values)) && compared.every((key) => harmless.comparison(key, key))
}

const isUnionAll = (query: Query): boolean => query.kind === 'set-operation' && query.op === 'union' && query.all
