import type { Tripwire } from '../../checks/row-tests.ts'
import { isDenial, type Denial, type Test } from '../../plan.ts'
import { DENIED_STATE, deniedMessage } from '../../procedure.ts'
import type { SqlType } from '../../schema/model.ts'
import { apply, caseWhen, FALSE, is, isTrue, TRUE } from '../../sql/build.ts'
import { block, lines } from '../../sql/layout.ts'
import type { PrintContext } from '../../sql/print-style.ts'
import { printExpr } from '../../sql/print.ts'
import type { Expr } from '../../sql/tree.ts'
import { BOOLEAN, INTEGER } from '../../sql/types.ts'
import { parts } from '../../sql/walk.ts'
import { mysqlStyle } from '../style.ts'
import { CALLER_TEXT, type Printer } from './printer.ts'
import { NOT_STRICT, recurses } from './session.ts'
import { switchesFor } from './switches.ts'

/** MySQL 8 allows a message no more. */
const LONGEST_MESSAGE = 128

export function deny({ action, resource }: Denial): string {
  return `SIGNAL SQLSTATE '${DENIED_STATE}' SET MESSAGE_TEXT = ${mysqlStyle.string(deniedMessage(action, resource).slice(0, LONGEST_MESSAGE))};`
}

/** Only tests of NULL, which cannot warn. */
function isSilent(when: Expr): boolean {
  if (when.kind === 'is') return when.test === 'null' && when.arg.kind === 'param'
  return ['and', 'or', 'not'].includes(when.kind) && parts(when).exprs.every(isSilent)
}

/**
 * A test goes through SELECT. In IF, a subquery would take locks and read past the snapshot, and the handler for a warning
 * would go on after END IF, past the denial. It stands in WHERE, because strict mode makes an error of any warning in a
 * value that is assigned.
 */
export function printTests(tests: readonly Test[], printer: Printer, context?: Partial<PrintContext>): string {
  const printed = tests.map(({ when, outcome }) => {
    const next = isDenial(outcome) ? deny(outcome) : printTests(outcome, printer, context)
    if (isTrue(when)) return next
    const condition = printExpr(when, printer.scope(context))
    // A probe must fail wherever the statement might, so it is an assignment, and in a write a strict one.
    if (!next) return `${switchesFor(when)}SELECT ${condition} IS TRUE INTO securesql_test;`
    if (isSilent(when)) return block(`IF ${condition} THEN`, [next], 'END IF;')
    return lines(
      `${switchesFor(when, recurses(condition) ? [NOT_STRICT] : [])}SELECT COUNT(*) INTO securesql_test FROM DUAL WHERE ${condition} IS TRUE;`,
      block('IF securesql_test THEN', [next], 'END IF;'),
    )
  })
  return lines(...printed)
}

/** TRUE where some test denies. */
export function denies(tests: readonly Test[]): Expr {
  return tests.reduceRight<Expr>(
    (rest, { when, outcome }) =>
      caseWhen(isDenial(outcome) ? when : caseWhen(when, denies(outcome), FALSE), TRUE, rest),
    FALSE,
  )
}

const LARGEST = '18446744073709551615'

/** An expression cannot signal, but it can overflow. This one does where `condition` is TRUE. */
export const tripwire = (condition: Expr): Expr => apply('tripwire', [`(${LARGEST} + `, ')'], [condition], INTEGER)

export const rowTripwire: Tripwire = {
  unless: (condition) => apply('tripwire', [`(${LARGEST} + `, ' > 0)'], [is(condition, 'true')], BOOLEAN),
  // A BIT comes out as digits.
  survivesCase: ({ sql }) => !sql.startsWith('bit'),
}

export const TRIPPED = `securesql_errno = 1690 AND securesql_message LIKE '%${LARGEST} + %'`

/** Reads the caller's key from its text. Text that is not exactly such a key is denied, never rounded or cut. */
export function readCaller(type: SqlType, denial: Denial, printer: Printer): string {
  const { variable, collate } = printer.caller(type)
  const binary = type.kind === 'binary'
  const back = binary ? `LOWER(HEX(${variable}))` : `CONVERT(${variable} USING utf8mb4)`
  const attempt = [
    `DECLARE CONTINUE HANDLER FOR SQLEXCEPTION, SQLWARNING SET ${variable} = NULL;`,
    `SET ${variable} = ${binary ? `UNHEX(${CALLER_TEXT})` : (collate?.(CALLER_TEXT) ?? CALLER_TEXT)};`,
  ]
  return lines(
    block('BEGIN', attempt, 'END;'),
    block(`IF (CAST(${back} AS BINARY) = CAST(${CALLER_TEXT} AS BINARY)) IS NOT TRUE THEN`, [deny(denial)], 'END IF;'),
  )
}
