import { CompileError, type Span } from '../diagnostics.ts'
import { select } from '../sql/build.ts'
import type { Delete, Update } from '../sql/statement.ts'
import type { From, Source, TableSource } from '../sql/tree.ts'
import { bindAssignments, bindReturning } from './assignments.ts'
import { bindWith } from './ctes.ts'
import { inClause, onMysql, type Env } from './env.ts'
import { bindFilter } from './expr.ts'
import { bindFrom } from './from.ts'
import { bindSortKey } from './keys.ts'
import { bindLimits } from './query.ts'
import { enter, fieldsAt, findColumn, findRelation, unknownColumn, unknownRelation } from './scope.ts'
import type { Relation, Scope } from './scope.ts'
import type * as syntax from './syntax.ts'
import { checkModelled, notATable } from './tables.ts'

/** UPDATE and DELETE. */
export function bindChange(outer: Env, node: syntax.Update | syntax.Delete): Update | Delete {
  const { env: around, ctes } = bindWith(outer, node.with)
  const tables = bindFrom(around, onMysql(around) ? node.from : withQualifiedTarget(node.from))
  const env = enter(around, tables)
  const target = findTarget(env, node, tables.from)
  checkModelled(target.table, [node.kind], target.span ?? node.span)
  const sorting = inClause(env, 'ORDER BY')
  const matched = {
    ...select([], tables.from, [...tables.filters, ...bindFilter(env, 'WHERE', node.where)]),
    orderBy: node.orderBy.map((ordering) => ({ ...ordering, expr: bindSortKey(sorting, ordering.expr, []) })),
    ...bindLimits(env, node),
  }
  const write = { ctes, target, matched, ...bindReturning(env, target, node.returning) }
  if (node.kind === 'delete') return { kind: 'delete', ...write }
  return { kind: 'update', ...write, assignments: bindAssignments(env, target, node.assignments) }
}

/** PostgreSQL's target comes first, and is a table even where a CTE has its name. */
function withQualifiedTarget(from: syntax.From): syntax.From {
  if (from.kind === 'join') return { ...from, left: withQualifiedTarget(from.left) }
  return from.kind === 'table' && from.path.length === 1 ? { ...from, path: ['public', ...from.path] } : from
}

type Level = Env & { readonly scope: Scope }

function findTarget(env: Level, node: syntax.Update | syntax.Delete, from: From): TableSource {
  const assignments = node.kind === 'update' ? node.assignments : []
  const [first, ...others] = node.target
    ? [namedRelation(env, node.target)]
    : assignments.map((assignment) => assignedRelation(env, assignment))
  if (!first) throw new Error('The statement names no table to write')
  const { relation, span } = first
  const other = others.find((each) => each.relation !== relation)
  if (other) {
    const help = 'Write each table with a statement of its own, in one transaction.'
    throw new CompileError('unsupported-target', 'One statement can write only one table.', other.span, help)
  }
  const name = relation.names[0] ?? 'subquery'
  if (!relation.base) throw notATable(name, span)
  const target = preserved(from).find(({ id }) => id === relation.base?.id)
  if (target?.kind === 'table') return target
  const message = `"${name}" cannot be written, because it is on the optional side of an outer join.`
  throw new CompileError('unsupported-target', message, span, 'Use an inner join.')
}

interface Written {
  readonly relation: Relation
  readonly span: Span
}

function namedRelation(env: Env, { name, span }: syntax.Name): Written {
  const use = { env, path: [name], span }
  const relation = findRelation(use)
  if (!relation) throw unknownRelation(use)
  return { relation, span }
}

function assignedRelation(env: Level, { path, span }: syntax.Assignment): Written {
  const use = { env, path, span }
  const [field] = findColumn(use) ? fieldsAt(env, env.scope, path) : []
  const relation = field && env.scope.relations.find(({ fields }) => fields.includes(field))
  if (!relation) throw unknownColumn(use)
  return { relation, span }
}

function preserved(from: From): Source[] {
  if (from.kind !== 'join') return [from]
  const sides = { inner: [from.left, from.right], left: [from.left], right: [from.right], full: [] }
  return sides[from.type].flatMap(preserved)
}
