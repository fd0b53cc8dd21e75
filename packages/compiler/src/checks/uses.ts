import type { Span } from '../diagnostics.ts'
import { conjuncts, isTrue } from '../sql/build.ts'
import { freeReferences } from '../sql/references.ts'
import { equation, isPlain, mentions } from '../sql/shape.ts'
import type { CanRead, ColumnRef, Expr, Query, SourceId, TableSource } from '../sql/tree.ts'
import { typeOf } from '../sql/types.ts'
import { parts } from '../sql/walk.ts'
import { isOpen, type Access } from './access.ts'
import type { Permission } from './model.ts'
import type { Context } from './progress.ts'

/** A row or cell that must be readable, wherever the `can_read` tests around it hold. */
export interface Need {
  readonly source: TableSource
  readonly permission: Permission
  readonly guards: readonly CanRead[]
  readonly span?: Span
}

export interface Subquery {
  readonly query: Query
  readonly guards: readonly CanRead[]
  /** Whether it is evaluated for a group, and not for each row. */
  readonly perGroup: boolean
}

/** What some expressions use of the tables of one select. Cells that are always readable are left out. */
export interface Uses {
  readonly needs: readonly Need[]
  readonly subqueries: readonly Subquery[]
}

export interface Place<C = Context> {
  readonly context: C
  readonly tables: ReadonlyMap<SourceId, TableSource>
  /** In a grouped select: whether each group has one row of a source. Else a test and its branch may see different rows. */
  readonly oneRowEach?: (source: SourceId) => boolean
}

export function permissionOf(access: Access, source: TableSource, column: string | undefined): Permission {
  return column === undefined ? access.row(source.table) : access.cell(source.table, column)
}

export function usesOf(exprs: readonly Expr[], { context, tables, oneRowEach }: Place<Pick<Context, 'access'>>): Uses {
  const needs: Need[] = []
  const subqueries: Subquery[] = []
  const visit = (expr: Expr, guards: readonly CanRead[], perGroup: boolean): void => {
    const source = (expr.kind === 'column' || expr.kind === 'row') && tables.get(expr.source)
    if (source) {
      for (const name of expr.kind === 'column' ? [expr.column] : source.columns.map((each) => each.name)) {
        const permission = context.access.cell(source.table, name)
        const tested = guards.some(
          (guard) => guard.source === source.id && permissionOf(context.access, source, guard.column) === permission,
        )
        if (!tested && !isOpen(permission)) needs.push({ source, permission, guards, span: expr.span })
      }
    } else if (expr.kind === 'case') {
      const usable = (tests: readonly Expr[]): CanRead[] =>
        tests
          .filter((test) => test.kind === 'can-read')
          .filter((test) => tables.has(test.source) && (!perGroup || oneRowEach?.(test.source)))
      let passed = guards
      for (const { when, result } of expr.branches) {
        visit(when, passed, perGroup)
        visit(result, [...passed, ...usable(conjuncts(when))], perGroup)
        if (when.kind === 'not') passed = [...passed, ...usable([when.arg])]
      }
      if (expr.otherwise) visit(expr.otherwise, passed, perGroup)
    } else {
      // An aggregate or a window reads other rows than the one that a test around it was about.
      const scope = expr.kind === 'apply' ? expr.operation.scope : 'scalar'
      const { exprs: inner, queries } = parts(expr)
      for (const part of inner) visit(part, scope === 'scalar' ? guards : [], perGroup && scope !== 'aggregate')
      for (const query of queries) {
        subqueries.push({ query, guards, perGroup })
        for (const reference of freeReferences(query)) visit(reference, guards, perGroup)
      }
    }
  }
  for (const expr of exprs) visit(expr, [], oneRowEach !== undefined)
  return { needs, subqueries }
}

/** What a conjunct uses, apart from the keys that it looks up. A lookup in `preferred` is found first. */
export function usesOfConjunct(conjunct: Expr, place: Place, preferred?: TableSource): Uses {
  const sources = preferred ? [preferred] : [...place.tables.values()]
  const read = (expr: Expr): Expr[] => {
    if (expr.kind === 'and' || expr.kind === 'or') return expr.args.flatMap(read)
    return sources.map((source) => lookupValues(expr, source, place.context)).find(Boolean) ?? [expr]
  }
  return usesOf(read(conjunct), place)
}

/** If `expr` looks up a key of `source`, the values that it looks up. */
export function lookupValues(expr: Expr, source: TableSource, context: Context): Expr[] | undefined {
  const found = sought(expr, source.id)
  if (!found || found.column.source !== source.id || !isLookupKey(source, found.column.column, context))
    return undefined
  // MySQL compares text with a number as a number, which would match keys that nobody named.
  const names = (value: Expr): boolean => {
    const numeric = ['integer', 'decimal', 'float', 'boolean'].includes(typeOf(value).kind)
    return found.column.type.kind !== 'text' || !(numeric || (value.kind === 'literal' && value.type === 'number'))
  }
  return found.values.every((value) => !mentions(value, source.id) && names(value)) ? [...found.values] : undefined
}

function sought(expr: Expr, source: SourceId): { column: ColumnRef; values: readonly Expr[] } | undefined {
  const equal = equation(expr, source)
  if (equal) return { column: equal.column, values: [equal.value] }
  if (expr.kind === 'in' && expr.arg.kind === 'column') return { column: expr.arg, values: expr.values }
  if (expr.kind === 'in-list' && expr.arg.kind === 'column') return { column: expr.arg, values: [expr.list] }
  if (expr.kind !== 'quantified' || expr.op !== '=' || expr.quantifier !== 'any' || !isPlain(expr.query))
    return undefined
  const [column, ...others] = expr.left
  return column?.kind === 'column' && others.length === 0
    ? { column, values: [{ kind: 'scalar', query: expr.query }] }
    : undefined
}

function isLookupKey({ table }: TableSource, column: string, { policy, access }: Context): boolean {
  if (policy.lookupKeys.get(table.id)?.includes(column)) return true
  const primary = table.primaryKey?.columns.length === 1 && table.primaryKey.columns[0] === column
  const foreign = table.foreignKeys.some((key) => key.columns.includes(column))
  // A rule on the key's own column says that the key is more secret than its row.
  const own = access.cell(table, column).rules.filter((rule) => !access.row(table).rules.includes(rule))
  return primary && !foreign && own.every((rule) => isTrue(rule.expr))
}
