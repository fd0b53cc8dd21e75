import type { CellRules } from '../dialect.ts'
import type { Column, SqlType } from '../schema/model.ts'
import { apply, cast, isNull } from '../sql/build.ts'
import type { Expr } from '../sql/tree.ts'
import { typeOf } from '../sql/types.ts'
import { isWhole } from './describe/common-type.ts'
import { Cursor } from './parse/cursor.ts'
import { mysqlRuleStyle } from './rule-style.ts'
import { parseFormula, reads } from './schema/formula.ts'

/** MySQL has no cast to most column types. So a value is converted by holding it in a column or variable of that type. */
export const mysqlCells: CellRules = {
  convert(value, type, how) {
    const given = typeOf(value)
    if (isWhole(type) && isWhole(given) && type.exact) return withSign(value, type)
    if (how === 'assigned') return value.kind === 'column' && isAlike(given, type) && !isStamp(type) ? value : undefined
    if (isNull(value) || (value.kind === 'literal' && value.type === 'string'))
      return cast(value, { ...type, sql: type.base })
    return given.equality === type.equality && ['binary', 'uuid'].includes(type.kind) ? value : undefined
  },
  hold(value, column) {
    const given = storesNowForNull(column)
      ? apply('coalesce', ['COALESCE(', ', ', ')'], [value, mysqlRuleStyle.now], column.type)
      : value
    // The held row's own column does the converting, so there is nothing to print.
    return apply('assign', ['', ''], [given], column.type)
  },
  inputs(column, table) {
    const sql = column.computedAs ?? column.default
    const formula = sql ? parseFormula(new Cursor(`(${sql})`)) : []
    return table.columns.flatMap(({ name }) => (name !== column.name && reads(formula, name) ? [name] : []))
  },
  // IGNORE, or a mode that is not strict, stores the empty label for any that the enum lacks.
  labels: ({ labels = [] }) => [...new Set([...labels, ''])],
}

/** It has the collation that the database had when the table was made, which need not be the one that it has now. */
export const hasUnnamedCollation = ({ base }: SqlType): boolean => base === 'longtext' || base === 'longtext BINARY'

const isAlike = (a: SqlType, b: SqlType): boolean => a.sql === b.sql && a.equality === b.equality
const isStamp = (type: SqlType): boolean => type.sql.startsWith('timestamp')
const storesNowForNull = ({ type, nullable }: Column): boolean => isStamp(type) && !nullable

/** All whole numbers are computed in 64 bits, with a sign or without. One that is out of range fails to be written. */
function withSign(value: Expr, type: SqlType): Expr {
  const unsigned = (each: SqlType): boolean => each.sql.includes('unsigned')
  if (
    value.kind !== 'literal' &&
    value.kind !== 'apply' &&
    typeOf(value).exact &&
    unsigned(typeOf(value)) === unsigned(type)
  )
    return value
  if (value.kind === 'literal' && !unsigned(type)) return value
  return apply('cast', ['CAST(', ` AS ${unsigned(type) ? 'UNSIGNED' : 'SIGNED'})`], [value], type, { harmless: true })
}
