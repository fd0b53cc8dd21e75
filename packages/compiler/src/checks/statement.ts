import { CompileError } from '../diagnostics.ts'
import type { Dialect, ProcedureWriter } from '../dialect.ts'
import { limits } from '../limits.ts'
import type { Policy, Role } from '../policy/model.ts'
import { is } from '../sql/build.ts'
import { isHarmless } from '../sql/can-fail.ts'
import { isPlain } from '../sql/shape.ts'
import { holds } from '../sql/simplify.ts'
import type { Statement } from '../sql/statement.ts'
import type { Expr, Query, Select, TableSource } from '../sql/tree.ts'
import { asTree, mapStatement } from '../sql/walk-statement.ts'
import { contents, deep, parts, surface, type Mapper } from '../sql/walk.ts'
import { accessOf, onSource, type Access } from './access.ts'
import type { Requirement } from './model.ts'
import { checkQuery } from './query.ts'
import { ALL_STABLE } from './stability.ts'
import { permissionOf } from './uses.ts'
import { checkWrite, type CheckedWrite } from './writes.ts'

export interface Checked {
  /** On what the statement reads. */
  readonly reads: readonly Requirement[]
  readonly write?: CheckedWrite
}

export interface CheckOptions {
  readonly policy: Policy
  readonly dialect: Dialect
  readonly optimize: boolean
}

/** Everything that one role must pass to run a statement. Both are marked. */
export function checkStatement(statement: Statement, role: Role, { policy, dialect, optimize }: CheckOptions): Checked {
  const context = {
    policy,
    access: accessOf(role),
    cells: dialect.cells,
    outer: [],
    unstable: ALL_STABLE,
    reuse: optimize,
    alternatives: true,
  }
  return statement.kind === 'read'
    ? { reads: checkQuery(statement.query, context) }
    : checkWrite(statement, context, dialect.procedures)
}

/** In the order in which they are tested. */
export function requirementsOf({ reads, write }: Checked): (readonly Requirement[])[] {
  return [reads, write?.requirements ?? [], write?.conflict?.reads ?? [], write?.conflict?.writes ?? []]
}

/** Takes out what EXISTS does not use, so that it is neither checked nor run. */
export function normalise(statement: Statement): Statement {
  checkDepth(asTree(statement), 0)
  const expr = (node: Expr): Expr => {
    if (node.kind !== 'exists' || !isPlain(node.query)) return node
    const { limit } = node.query
    const harmless = limit?.kind === 'literal' && limit.type === 'number' && Number(limit.value) >= 1
    const query = {
      ...node.query,
      items: [],
      distinct: undefined,
      orderBy: [],
      withTies: undefined,
      limit: harmless ? undefined : limit,
    }
    return { ...node, query }
  }
  return mapStatement(statement, deep({ expr }))
}

function checkDepth(query: Query, depth: number): void {
  const { exprs, queries, sources } = parts(query)
  if (depth > limits.subqueryDepth) {
    throw new CompileError(
      'too-deep',
      `Queries are nested more than ${limits.subqueryDepth} deep.`,
      sources[0]?.span,
      'Move some of them into a WITH clause.',
    )
  }
  for (const branch of queries) checkDepth(branch, depth)
  const inner = [
    ...exprs.flatMap(surface).flatMap((expr) => parts(expr).queries),
    ...sources.flatMap((source) => (source.kind === 'query' ? [source.query] : [])),
    ...query.ctes.map((cte) => cte.query),
  ]
  for (const each of inner) checkDepth(each, depth + 1)
}

export interface Resolving {
  readonly asFilter?: ProcedureWriter['indexed']
  /** For a tree that is yet to be fenced. The rule keeps the place that `can_read` had, ahead of all that can fail. */
  readonly asHarmless?: boolean
}

const allHarmless = deep({
  expr: (node) => (isHarmless(node) ? node : ({ ...node, harmless: true } as Expr)),
  query: (node) => ({ ...node, harmless: true }),
})

/** Puts a role's rules in the place of each `can_read`. */
export function canReadResolver(
  statement: Statement,
  access: Access,
  { asFilter = (rule) => rule, asHarmless }: Resolving = {},
): Required<Mapper> {
  const tables = contents(asTree(statement)).sources.filter((source) => source.kind === 'table')
  const excluded = statement.kind === 'insert' && statement.conflict ? [statement.conflict.excluded] : []
  const resolved = new WeakMap<Expr, TableSource>()
  const expr = (node: Expr): Expr => {
    const source = node.kind === 'can-read' && [...tables, ...excluded].find(({ id }) => id === node.source)
    if (!source) return node
    const rule = holds(onSource(permissionOf(access, source, node.column).expr, source.id))
    const test = is(asHarmless ? allHarmless.expr(rule) : rule, 'true')
    resolved.set(test, source)
    return test
  }
  // As a conjunct, the bare rule means the same, and the planner can join by it.
  const bare = (conjunct: Expr, query: Select): Expr => {
    const source = resolved.get(conjunct)
    return source && conjunct.kind === 'is' ? asFilter(conjunct.arg, source, query) : conjunct
  }
  return deep({
    expr,
    query: (query) =>
      query.kind === 'select' ? { ...query, where: query.where.map((each) => bare(each, query)) } : query,
  })
}
