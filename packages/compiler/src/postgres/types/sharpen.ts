import type { SqlType } from '../../schema/model.ts'
import type { Expr, Operation } from '../../sql/tree.ts'
import { UNKNOWN } from '../../sql/types.ts'
import { isText, plainName, typeOfArgument } from './results.ts'

/** The parser knows no types, so it says what holds for every overload. Here the arguments tell which one it is. */
export function sharpen(operation: Operation, args: readonly Expr[], result: SqlType): Operation {
  const name = plainName(operation)
  const [first = UNKNOWN] = args.map(typeOfArgument)
  if ((name === 'lower' || name === 'upper') && args.every(isText)) return { ...operation, nulls: 'strict' }
  // From PostgreSQL 18, the JSON null becomes NULL.
  if (name === 'cast' && first.kind === 'json' && result.kind !== 'text' && result.kind !== 'json') {
    return { ...operation, nulls: 'maybe' }
  }
  return operation
}
