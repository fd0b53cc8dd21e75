import type { SqlType } from '../../schema/model.ts'
import { apply } from '../../sql/build.ts'
import { newScope, type Scope } from '../../sql/print-scope.ts'
import { printExpr } from '../../sql/print.ts'
import type { Expr } from '../../sql/tree.ts'
import { BOOLEAN } from '../../sql/types.ts'
import { DEFAULT_COLLATION } from '../schema/builtin-types.ts'
import { postgresStyle } from '../style.ts'

/** The role is $1 and the caller's text $2. They have no names, so no column can clash with them. */
export const ROLE = '$1'
export const CALLER_TEXT = '$2'

const ONCE = 'once per call'

/** A harmless test of the parameters, kept in a variable. A generic plan would evaluate it again for each row. */
export const oncePerCall = (test: Expr): Expr => apply(ONCE, ['', ''], [test], BOOLEAN, { harmless: true })

export interface Printer {
  /** A fresh scope, for one SQL statement. */
  scope(): Scope
  /** The variable that holds the caller's key as this type. */
  caller(type: SqlType): string
  declarations(): string[]
}

const isName = (type: SqlType): boolean => (type.element ?? type).base === 'name'

export function newPrinter(params: readonly SqlType[]): Printer {
  const variables = new Map<string, string>()
  const variable = (stem: string, declared: string): string => {
    const count = [...variables.values()].filter((name) => name.startsWith(`securesql_${stem}`)).length
    const name = variables.get(declared) ?? `securesql_${stem}${count === 0 ? '' : `_${count + 1}`}`
    variables.set(declared, name)
    return name
  }
  // A function's texts all take the collation of its arguments, and one of type `name` makes that "C".
  const inherited = (type: SqlType): boolean =>
    params.some(isName) && (type.element ?? type).kind === 'text' && !isName(type)
  const caller = (type: SqlType): string => {
    const collation = type.collation ?? (inherited(type) && DEFAULT_COLLATION)
    return variable('caller', collation ? `${type.base} COLLATE ${collation}` : type.base)
  }
  // Under its block's label, a variable cannot be taken for a column.
  const override = (expr: Expr): string | undefined => {
    if (expr.kind === 'caller') return `securesql.${caller(expr.type)}`
    if (expr.kind === 'param') {
      const [given, type] = [`$${expr.index + 3}`, params[expr.index] ?? expr.type]
      const copy = `${type.base} COLLATE ${DEFAULT_COLLATION} := ${given}`
      return inherited(type) ? `securesql.${variable('text', copy)}` : given
    }
    const test = expr.kind === 'apply' && expr.operation.name === ONCE && expr.args[0]
    return test ? `securesql.${variable('test', `boolean := ${printExpr(test, scope())}`)}` : undefined
  }
  const scope = (): Scope => newScope({ style: postgresStyle, override })
  return { scope, caller, declarations: () => [...variables].map(([declared, name]) => `${name} ${declared};`) }
}
