import type { ReadBody } from '../../plan.ts'
import { block, parenthesised } from '../../sql/layout.ts'
import { printQuery } from '../../sql/print-query.ts'
import type { Printer } from './printer.ts'

/** The function's result columns, as its body names them. */
export interface Outputs {
  readonly variables: readonly string[]
  /** Whether the function has one more column, which is always NULL. */
  readonly padded: boolean
}

export function printRead({ query }: ReadBody, outputs: Outputs, printer: Printer): string {
  const text = printQuery(query, printer.scope())
  const padded = `SELECT *, CAST(NULL AS boolean) FROM ${parenthesised(text)} AS securesql_padded`
  return block('RETURN QUERY', [`${outputs.padded ? padded : text};`])
}
