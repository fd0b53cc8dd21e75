import type { SqlType } from '../../schema/model.ts'
import { newScope, type Scope } from '../../sql/print-scope.ts'
import type { Expr } from '../../sql/tree.ts'
import { postgresStyle } from '../style.ts'

/** The role is $1 and the caller's text $2. They have no names, so no column can clash with them. */
export const ROLE = '$1'
export const CALLER_TEXT = '$2'

export interface Printer {
  /** A fresh scope, for one SQL statement. */
  scope(): Scope
  /** The variable that holds the caller's key as this type. */
  caller(type: SqlType): string
  declarations(): string[]
}

export function newPrinter(): Printer {
  const callers: string[] = []
  const callerName = (index: number): string => `securesql_caller${index === 0 ? '' : `_${index + 1}`}`
  const caller = ({ base, collation }: SqlType): string => {
    const declared = collation ? `${base} COLLATE ${collation}` : base
    return callerName(callers.includes(declared) ? callers.indexOf(declared) : callers.push(declared) - 1)
  }
  const override = (expr: Expr): string | undefined => {
    if (expr.kind === 'param') return `$${expr.index + 3}`
    // Under its block's label, the variable cannot be taken for a column.
    return expr.kind === 'caller' ? `securesql.${caller(expr.type)}` : undefined
  }
  return {
    scope: () => newScope({ style: postgresStyle, override }),
    caller,
    declarations: () => callers.map((type, index) => `${callerName(index)} ${type};`),
  }
}
