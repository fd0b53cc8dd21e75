import { CompileError, type Span } from '../diagnostics.ts'
import { newSourceId } from '../sql/build.ts'
import type { Cte, CteSource, RecursionSource, SourceColumn } from '../sql/tree.ts'
import { derivedColumns, renamed } from './columns.ts'
import { countSource, onMysql, sameName, type Env } from './env.ts'
import { bindQuery, type BoundQuery } from './query.ts'
import { NO_NAMES } from './scope.ts'
import type * as syntax from './syntax.ts'

interface Heading {
  readonly columns: readonly SourceColumn[]
  /** The names that the user's text knows the columns by. */
  readonly shown: readonly string[]
}

/** What a name in FROM finds among the CTEs. */
export interface CteName {
  readonly name: string
  refer(span: Span): Heading & (Pick<CteSource, 'kind' | 'cte'> | Pick<RecursionSource, 'kind' | 'cte'>)
}

/** `ordered` tells whether the order of a CTE's rows can be seen. */
export function bindWith(
  outer: Env,
  node: syntax.With | undefined,
  ordered?: (name: string) => boolean,
): { env: Env; ctes: Cte[] } {
  const ctes: Cte[] = []
  if (!node) return { env: outer, ctes }
  let env = node.recursive ? { ...outer, ctes: [...outer.ctes, ...node.ctes.map(notYetDefined)] } : outer
  for (const each of node.ctes) {
    countSource(env, each.span)
    if (ctes.some(({ name }) => sameName(env, name, each.name))) {
      throw new CompileError('duplicate-alias', `WITH defines "${each.name}" twice.`, each.span, 'Rename one of them.')
    }
    const { cte, heading } = bindCte(derivedEnv(env), each, node.recursive, ordered?.(each.name))
    ctes.push(cte)
    env = { ...env, ctes: [...env.ctes, { name: each.name, refer: () => ({ kind: 'cte', cte, ...heading }) }] }
  }
  return { env, ctes }
}

/** Where a CTE or a subquery in FROM is bound. */
export function derivedEnv(env: Env): Env {
  if (!onMysql(env)) return env
  const message = 'on MySQL a CTE or a subquery in FROM cannot refer to the query around it.'
  const help = 'Select the column in the subquery, and compare it outside.'
  return { ...env, scope: { ...NO_NAMES, outer: env.scope, barred: { message, help } } }
}

function notYetDefined({ name }: syntax.Cte): CteName {
  const refer = (span: Span): never => {
    const help = 'Put each CTE ahead of those that use it. Two CTEs cannot use each other.'
    throw new CompileError('unsupported-recursion', `"${name}" is used ahead of its definition.`, span, help)
  }
  return { name, refer }
}

function bindCte(env: Env, node: syntax.Cte, mayRecur: boolean, ordered?: boolean): { cte: Cte; heading: Heading } {
  const { name, materialized } = node
  const id = newSourceId()
  const headingOf = ({ query, names }: BoundQuery): Heading => {
    const shown = renamed(env, names, node.columns, node.span)
    return { shown, columns: derivedColumns(env, query, shown) }
  }
  // Both servers take a recursive CTE's names and types from the branches ahead of the recursion.
  let anchor: Heading | undefined
  let recursive = false
  const onLeft = (left: BoundQuery): void => {
    if (!recursive) anchor = headingOf(left)
  }
  const refer: CteName['refer'] = (span) => {
    if (!anchor) {
      const message = `"${name}" uses itself before it has any rows to start from.`
      const help = `Write it as: starting rows UNION ALL a select from ${name}.`
      throw new CompileError('unsupported-recursion', message, span, help)
    }
    recursive = true
    return { kind: 'recursion', cte: id, ...anchor }
  }
  const bound = mayRecur
    ? bindQuery({ ...env, ctes: [...env.ctes, { name, refer }] }, node.query, { onLeft })
    : bindQuery(env, node.query, { ordered })
  const heading = recursive && anchor ? anchor : headingOf(bound)
  const cte = { id, name, columns: heading.columns, query: bound.query, recursive }
  return { cte: materialized === undefined ? cte : { ...cte, materialized }, heading }
}
