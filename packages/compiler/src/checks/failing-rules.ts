import type { Diagnostic } from '../diagnostics.ts'
import type { ErrorRules } from '../dialect.ts'
import type { Role } from '../policy/model.ts'
import { canFail } from '../sql/can-fail.ts'
import type { Statement } from '../sql/statement.ts'
import type { Expr } from '../sql/tree.ts'
import { asTree } from '../sql/walk-statement.ts'
import { contents, deep } from '../sql/walk.ts'
import { accessOf } from './access.ts'
import { markRule } from './mark.ts'
import { permissionOf } from './uses.ts'

const trustingFunctions = deep({
  expr: (expr): Expr => (expr.kind === 'apply' && expr.operation.trusted ? { ...expr, harmless: true } : expr),
})

/** `can_read` is how hidden rows are dropped, so no fence can stand before it. Its rule had better be harmless. */
export function failingRuleWarnings(statement: Statement, roles: readonly Role[], errors: ErrorRules): Diagnostic[] {
  const { exprs, sources } = contents(asTree(statement))
  const found = exprs.flatMap((test) => {
    const source = test.kind === 'can-read' && sources.find(({ id }) => id === test.source)
    if (!source || source.kind !== 'table') return []
    return roles.flatMap((role): [string, Diagnostic][] => {
      const { resource, expr } = permissionOf(accessOf(role), source, test.column)
      if (!canFail(trustingFunctions.expr(markRule(expr, errors, statement.kind !== 'read')))) return []
      const message = `The rule for ${resource} may raise an error on a hidden row, which would tell that the other filters matched that row.`
      const help =
        'Write the rule with comparisons of values of one type, or make sure that no stored value can make it fail.'
      return [
        [
          resource,
          { severity: 'warning', code: 'rule-can-fail', message, help, place: { kind: 'query', span: test.span } },
        ],
      ]
    })
  })
  return [...new Map(found).values()]
}
