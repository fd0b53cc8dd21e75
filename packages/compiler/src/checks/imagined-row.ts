import type { CellRules } from '../dialect.ts'
import { columnOf } from '../schema/lookup.ts'
import type { SqlType } from '../schema/model.ts'
import { FALSE, isNull, number } from '../sql/build.ts'
import { canFail } from '../sql/can-fail.ts'
import { substitute } from '../sql/references.ts'
import { mentions } from '../sql/shape.ts'
import type { ColumnRef, Expr, TableSource } from '../sql/tree.ts'
import { typeOf } from '../sql/types.ts'
import { contents, isQuery, parts, type Node } from '../sql/walk.ts'

/** What stands for a cell. A use that neither form fits leaves the cell unknown. */
export interface Value {
  /** It compares as the cell does with values of the cell's equality, as 'a' may for 'A', or an `int` for a `bigint`. */
  readonly expr: Expr
  /** It is the cell's very value, with its type and collation, and so can stand anywhere. */
  readonly identical?: Expr
  /** The cell is some MySQL boolean other than 0 and 1, and `expr` is only one of those. */
  readonly truthy?: true
}

/** A row that may be stored nowhere. The columns that it lacks are unknown. */
export type ImaginedRow = ReadonlyMap<string, Value>

/** What stands for a cell of this type in every row where `cell = value` is TRUE. */
export function standIn(type: SqlType, value: Expr, cells: CellRules): Value | undefined {
  const converted = (expr: Expr): Expr | undefined => {
    const found = cells.convert(expr, type, 'equal')
    return found && (canFail(expr) || !canFail(found)) ? found : undefined
  }
  if (isNull(value)) {
    const expr = converted(value)
    return expr && { expr, identical: expr }
  }
  const expr = type.equality && comparable(type, value, converted)
  if (!expr) return undefined
  // MySQL orders an enum by its labels in one place and by their positions in another.
  return { expr, identical: type.exact && type.kind !== 'enum' ? converted(expr) : undefined }
}

function comparable(type: SqlType, value: Expr, converted: (expr: Expr) => Expr | undefined): Expr | undefined {
  if (value.kind === 'literal' && value.type === 'string') {
    if (type.kind === 'integer' && /^\d{1,18}$/.test(value.value)) return number(value.value)
    return ['text', 'enum', 'uuid'].includes(type.kind) ? converted(value) : undefined
  }
  if (value.kind === 'literal' && value.type === 'boolean' && type.kind === 'boolean') return value
  const given = typeOf(value)
  if (given.equality === type.equality) return value
  // Under two collations that both tell every text from every other, only the order differs.
  const recollated = type.collation && type.kind === 'text' && given.kind === 'text' && type.exact && given.exact
  return recollated ? converted(value) : undefined
}

/** An atom with the row's values in place of its cells. Undefined where they cannot decide it. */
export function resolveAtom(atom: Expr, source: TableSource, row: ImaginedRow): Expr | undefined {
  const isCell = (expr: Expr): expr is ColumnRef => expr.kind === 'column' && expr.source === source.id
  if (atom.kind === 'is' && isCell(atom.arg) && !row.has(atom.arg.column)) {
    // On MySQL, a zero date IS NULL even where the column forbids NULL.
    const { nullable, type } = columnOf(source.table, atom.arg.column)
    return atom.test === 'null' && !nullable && type.kind !== 'date' && type.kind !== 'timestamp' ? FALSE : undefined
  }
  const formOf = (cell: ColumnRef, parent: Node | undefined): Expr | undefined => {
    const value = row.get(cell.column)
    const around = parent && isQuery(parent) ? 'clause' : parent
    return value && (comparesOnly(value, cell, around) ? value.expr : value.identical)
  }
  const { exprs, queries } = contents(atom)
  const uses = [
    ...(isCell(atom) ? [[atom, undefined] as const] : []),
    ...[...exprs, ...queries].flatMap((parent) =>
      parts(parent)
        .exprs.filter(isCell)
        .map((cell) => [cell, parent] as const),
    ),
  ]
  // Every use of a column in this atom takes the same form: the identical one, if any use needs it.
  const forms = new Map<string, Expr>()
  for (const [cell, parent] of uses) {
    const form = formOf(cell, parent)
    if (!form) return undefined
    if (!forms.has(cell.column) || form === row.get(cell.column)?.identical) forms.set(cell.column, form)
  }
  const resolved = substitute(atom, (cell) => (isCell(cell) ? forms.get(cell.column) : undefined))
  return mentions(resolved, source.id) ? undefined : resolved
}

/** Whether this use asks no more of a cell than how it compares. With no parent, it is a condition. */
function comparesOnly({ truthy }: Value, cell: ColumnRef, parent: Expr | 'clause' | undefined): boolean {
  if (!parent) return cell.type.kind === 'boolean'
  if (parent === 'clause') return false
  if (parent.kind === 'is') return true
  if (parent.kind !== 'compare' && parent.kind !== 'in') return false
  const others = parts(parent).exprs.filter((operand) => operand !== cell)
  const ordering = parent.kind === 'compare' && !['=', '<>', 'same'].includes(parent.op)
  if (truthy) return !ordering && others.every(isZeroOrOne)
  if (ordering && cell.type.kind === 'enum') return false
  // A quoted number is read as the type that it meets, which may be narrower than the cell's.
  const alike = (other: Expr): boolean =>
    isNull(other) ||
    (other.kind === 'literal' && other.type === 'string' && cell.type.kind !== 'integer') ||
    typeOf(other).equality === cell.type.equality
  return others.every(alike)
}

function isZeroOrOne(expr: Expr): boolean {
  return expr.kind === 'literal' && (expr.type === 'boolean' || (expr.type === 'number' && /^[01]$/.test(expr.value)))
}
