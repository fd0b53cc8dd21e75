import type { SqlType } from '../../schema/model.ts'
import { apply } from '../../sql/build.ts'
import { newScope, type Scope } from '../../sql/print-scope.ts'
import { printExpr } from '../../sql/print.ts'
import type { Expr } from '../../sql/tree.ts'
import { BOOLEAN } from '../../sql/types.ts'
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

export function newPrinter(): Printer {
  const callers: string[] = []
  const callerName = (index: number): string => `securesql_caller${index === 0 ? '' : `_${index + 1}`}`
  const caller = ({ base, collation }: SqlType): string => {
    const declared = collation ? `${base} COLLATE ${collation}` : base
    return callerName(callers.includes(declared) ? callers.indexOf(declared) : callers.push(declared) - 1)
  }
  const tests = new Map<string, string>()
  const once = (test: Expr): string => {
    const sql = printExpr(test, scope())
    const name = tests.get(sql) ?? `securesql_test_${tests.size + 1}`
    tests.set(sql, name)
    return name
  }
  // Under its block's label, a variable cannot be taken for a column.
  const override = (expr: Expr): string | undefined => {
    if (expr.kind === 'param') return `$${expr.index + 3}`
    if (expr.kind === 'caller') return `securesql.${caller(expr.type)}`
    const test = expr.kind === 'apply' && expr.operation.name === ONCE && expr.args[0]
    return test ? `securesql.${once(test)}` : undefined
  }
  const scope = (): Scope => newScope({ style: postgresStyle, override })
  return {
    scope,
    caller,
    declarations: () => [
      ...callers.map((type, index) => `${callerName(index)} ${type};`),
      ...[...tests].map(([sql, name]) => `${name} boolean := ${sql};`),
    ],
  }
}
