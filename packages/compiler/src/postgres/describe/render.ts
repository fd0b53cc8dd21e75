import type { Span } from '../../diagnostics.ts'
import { printStatement } from '../../sql/print.ts'
import type { Statement } from '../../sql/statement.ts'
import type { Expr, Param } from '../../sql/tree.ts'
import { contents } from '../../sql/walk.ts'
import { hull } from '../parse/source.ts'
import { postgresStyle } from '../style.ts'

export interface Rendered {
  readonly sql: string
  readonly params: readonly Param[]
  /** Every expression, outer ones first. */
  readonly exprs: readonly Expr[]
}

/** The statement as the server can type it. `replace` may give other SQL for an expression. */
export function render(statement: Statement, replace: (expr: Expr) => string | undefined = () => undefined): Rendered {
  const exprs: Expr[] = []
  const params: Param[] = []
  const standIn = (expr: Expr): string | undefined => {
    if (expr.kind === 'caller') return expr.type.kind === 'unknown' ? 'NULL' : `CAST(NULL AS ${expr.type.base})`
    if (expr.kind === 'can-read') return '(NULL IS NULL)'
    if (expr.kind === 'param') {
      params.push(expr)
      return `$${expr.index + 1}`
    }
    // `$1 IS NULL` says nothing of a type, and the server would not go on to learn it from a later use.
    const test = expr.kind === 'not' ? expr.arg : expr
    if (test.kind !== 'is' || test.test !== 'null' || test.arg.kind !== 'param') return undefined
    params.push(test.arg)
    return '(NULL IS NULL)'
  }
  const override = (expr: Expr): string | undefined => {
    exprs.push(expr)
    return replace(expr) ?? standIn(expr)
  }
  // The database that is built from a snapshot has no constraints to name.
  const named = statement.kind === 'insert' && statement.conflict
  const unnamed = named ? { ...statement, conflict: { ...named, constraint: undefined } } : statement
  return { sql: printStatement(unnamed, { style: postgresStyle, override }), params, exprs }
}

const MARK = '\0'
/** Each candidate costs one printing of the statement. */
const MOST_CANDIDATES = 300

/** The span of the columns in the smallest expression that has any and covers an offset of the printed SQL. */
export function spanAt(statement: Statement, offset: number): Span | undefined {
  const { sql, exprs } = render(statement)
  let best: Span | undefined
  for (const candidate of exprs.slice(0, MOST_CANDIDATES)) {
    const marked = render(statement, (expr) => (expr === candidate ? MARK : undefined)).sql
    const start = marked.indexOf(MARK)
    const end = sql.length - (marked.length - marked.lastIndexOf(MARK) - 1)
    if (offset < start || offset >= end) continue
    const columns = contents(candidate).exprs.flatMap((expr) =>
      'span' in expr && expr.span ? [{ span: expr.span }] : [],
    )
    if (columns[0]) best = hull(columns[0].span, columns)
  }
  return best
}
