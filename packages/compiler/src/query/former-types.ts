import type { Description } from '../dialect.ts'
import type { SqlType } from '../schema/model.ts'
import { apply, column, querySource, select } from '../sql/build.ts'
import type { Statement } from '../sql/statement.ts'
import type { Expr, Item } from '../sql/tree.ts'
import { asTree, mapStatement } from '../sql/walk-statement.ts'
import { contents, deep } from '../sql/walk.ts'
import { coalescing, SHARED_TEXT } from './operations.ts'

/*
 * A procedure's name hashes its declared types, and deployed bundles call it by name. Where USING joins two kinds of
 * text, those types are the right side's, though the column is of the left side's kind. So values change type at the
 * procedure's edge, letter for letter.
 */

const isSharedText = (expr: Expr): boolean => expr.kind === 'apply' && expr.operation.name === SHARED_TEXT

/** The statement whose types the procedure declares, if it is not the one that runs. */
export function declaringForm(statement: Statement): Statement | undefined {
  if (!contents(asTree(statement)).exprs.some(isSharedText)) return undefined
  const expr = (node: Expr): Expr =>
    node.kind === 'apply' && isSharedText(node) ? coalescing(node.args.toReversed(), node.type) : node
  return mapStatement(statement, deep({ expr }))
}

/** A cast would drop the spaces that pad a `char(n)`. */
function respelled(value: Expr, type: SqlType): Expr {
  const pieces = ['CAST(CASE WHEN ', ' IS NOT NULL THEN pg_catalog.concat(', `) END AS ${type.base})`]
  return apply('respell', pieces, [value, value], type)
}

export function withDeclaredTypes(statement: Statement, declared: Description, actual: Description): Statement {
  const expr = (node: Expr): Expr => {
    const type = node.kind === 'param' ? actual.params[node.index] : undefined
    return type?.kind === 'text' && node.kind === 'param' && type.base !== node.type.base ? respelled(node, type) : node
  }
  const inner = mapStatement(statement, deep({ expr }))
  const changed = declared.columns.map((type, index) => type.base !== actual.columns[index]?.base && type)
  if (!changed.some(Boolean)) return inner
  const converted = (items: readonly Item[]): Item[] =>
    items.map((item, index) => (changed[index] ? { ...item, expr: respelled(item.expr, changed[index]) } : item))
  if (inner.kind !== 'read') return { ...inner, returning: converted(inner.returning ?? []) }
  const { query } = inner
  if (query.kind === 'select' && query.lock) return { ...inner, query: { ...query, items: converted(query.items) } }
  const source = querySource(query, 'result')
  const items = source.columns.map(({ name }) => ({ name, expr: column(source, name) }))
  return { ...inner, query: select(converted(items), source) }
}
