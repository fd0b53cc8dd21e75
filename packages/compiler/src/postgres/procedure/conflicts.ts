import { isDenial, type ConflictTests, type Test } from '../../plan.ts'
import { deniedMessage } from '../../procedure.ts'
import { and, apply, caseWhen, cast, compare, exists, NULL, string, tableSource } from '../../sql/build.ts'
import { block, lines } from '../../sql/layout.ts'
import type { Conflict, Insert } from '../../sql/statement.ts'
import type { Expr } from '../../sql/tree.ts'
import { BOOLEAN } from '../../sql/types.ts'
import { TEXT } from '../schema/builtin-types.ts'
import { versionItems } from './locking-reads.ts'
import { raise } from './tests.ts'

const NEWER_ROW = 'securesql met a row that is newer than its snapshot'
const END = ' (securesql)'

/**
 * Tests the very row that an upsert meets, so it does not matter how the server found it, or what a trigger made of the
 * proposed one. A rule sees other rows as the snapshot has them, so a row that is newer has the statement run again.
 */
export function withTests({ target }: Insert, conflict: Conflict, { reads, writes }: ConflictTests): Conflict {
  const stored = tableSource(target.table, 'seen')
  const same = versionItems(target, '').map(({ expr }) =>
    expr.kind === 'column' ? compare({ ...expr, source: stored.id }, '=', expr) : expr,
  )
  const verdict = caseWhen(exists(stored, same), firstDenial([...reads, ...writes]), string(NEWER_ROW))
  // An expression cannot raise, but it can fail to be a boolean. With random() in it, the planner cannot do so ahead.
  const pieces = ['COALESCE(CAST(', ` || '${END}' || pg_catalog.random() AS boolean), `, ')']
  return { ...conflict, where: [apply('tested', pieces, [verdict, and(conflict.where)], BOOLEAN)] }
}

function firstDenial(tests: readonly Test[]): Expr {
  const each = tests.map(({ when, outcome }) =>
    caseWhen(when, isDenial(outcome) ? string(deniedMessage(outcome.action, outcome.resource)) : firstDenial(outcome)),
  )
  const all = [...each, cast(NULL, TEXT)]
  return apply('coalesce', ['COALESCE(', ...each.map(() => ', '), ')'], all, TEXT)
}

/** Turns the failures of `withTests` into the denial, or into another attempt. */
export function handlingTests(attempt: string): string {
  const denial = `pg_catalog.substring(SQLERRM, '(securesql denied .*) [(]securesql[)]')`
  const handler = [
    block(`IF ${denial} IS NOT NULL THEN`, [raise(denial)], 'END IF;'),
    block(`IF SQLERRM NOT LIKE '%${NEWER_ROW}%' THEN`, ['RAISE;'], 'END IF;'),
  ]
  return lines(block('BEGIN', [attempt]), block('EXCEPTION WHEN invalid_text_representation THEN', handler, 'END;'))
}
