import { and, conjuncts, exists, FALSE, is, isFalse, not, or, TRUE } from './build.ts'
import { constantTruth } from './constants.ts'
import { canFail } from './can-fail.ts'
import { distinctExprs, fingerprint } from './fingerprint.ts'
import { assemble, flatten, idsOf, inputsOf, reach, type Part } from './joins.ts'
import { freeReferences, freeSources, substitute } from './references.ts'
import { equation, hasSubquery, isBare } from './shape.ts'
import type { Expr, Select, SourceId } from './tree.ts'
import { typeOf } from './types.ts'
import { sourcesOf } from './walk.ts'

/** A simpler condition that is TRUE exactly where `expr` is. Nothing in `expr` may be volatile. */
export const holds = (expr: Expr): Expr => test(expr, true, false)

/** A condition that is TRUE exactly where `expr` is FALSE or NULL. */
export const fails = (expr: Expr): Expr => test(expr, true, true)

/** `expr IS value`, or `expr IS NOT value`, pushed down to the atoms. */
function test(expr: Expr, value: boolean, negated: boolean): Expr {
  const truth = constantTruth(expr)
  if (truth !== undefined) return (truth === value) !== negated ? TRUE : FALSE
  if (expr.kind === 'and' || expr.kind === 'or') {
    const args = expr.args.map((arg) => test(arg, value, negated))
    const every = ((expr.kind === 'and') === value) !== negated
    return every ? and(distinctExprs(args.flatMap(conjuncts))) : or(distinctExprs(args))
  }
  if (expr.kind === 'not') return test(expr.arg, !value, negated)
  if (expr.kind === 'is' && expr.test !== 'null') return test(expr.arg, expr.test === 'true', value === negated)
  if (expr.kind === 'exists' && isBare(expr.query) && !expr.probed) {
    const { outside, inside } = simplifyExists(expr.query)
    return value !== negated ? and([holds(outside), ...inside]) : or([fails(outside), ...inside.map(not)])
  }
  if (expr.kind === 'compare' && expr.op === '=' && value && isSelfComparison(expr.left, expr.right)) {
    return test(is(expr.left, 'null'), false, negated)
  }
  const wanted = value ? expr : not(expr)
  if (!negated) return wanted
  return isTwoValued(expr) ? not(wanted) : not(is(expr, value ? 'true' : 'false'))
}

function isSelfComparison(left: Expr, right: Expr): boolean {
  return (left.kind === 'param' || left.kind === 'column') && fingerprint(left) === fingerprint(right)
}

function isTwoValued(expr: Expr): boolean {
  if (expr.kind === 'compare') return expr.op === 'same'
  return expr.kind === 'is' || expr.kind === 'exists' || expr.kind === 'can-read'
}

/** Splits an EXISTS into what does not depend on its rows, which then runs once, and the rest. */
function simplifyExists(select: Select): { outside: Expr; inside: Expr[] } {
  const flat = flatten(select.from)
  const own = new Set(sourcesOf(select.from).map(({ id }) => id))
  const stated = conjuncts(holds(and([...flat.conjuncts, ...select.where])))
  const where = distinctExprs(conjuncts(and(propagate(stated, own))))
  const prints = new Set(where.map(fingerprint))
  const contradicts = (conjunct: Expr): boolean =>
    conjunct.kind === 'not' &&
    prints.has(
      fingerprint(conjunct.arg.kind === 'is' && conjunct.arg.test === 'true' ? conjunct.arg.arg : conjunct.arg),
    )
  if (where.some((conjunct) => isFalse(conjunct) || contradicts(conjunct))) return { outside: TRUE, inside: [FALSE] }
  if (!select.from && !where.some(canFail)) return { outside: and(where), inside: [] }
  // What can fail stays behind the conjuncts that came before it.
  const stays = (conjunct: Expr): boolean =>
    freeReferences(conjunct).some(({ source }) => own.has(source)) || canFail(conjunct)
  return { outside: and(where.filter((conjunct) => !stays(conjunct))), inside: factor(flat.parts, where.filter(stays)) }
}

/** Sources that no conjunct joins are searched one after the other, not pair by pair. */
function factor(parts: readonly Part[], where: readonly Expr[]): Expr[] {
  const own = parts.flatMap(idsOf)
  const local = (ids: Iterable<SourceId>): SourceId[] => [...ids].filter((id) => own.includes(id))
  const links = [
    ...where.map((conjunct) => local(freeSources(conjunct))),
    ...parts.map((part) => [...idsOf(part), ...local(inputsOf(part))]),
  ]
  const joined = reach(own.slice(0, 1), links)
  if (joined.size === own.length || where.some(canFail)) return [exists(assemble(parts), where)]
  return [true, false].flatMap((side) =>
    factor(
      parts.filter((part) => idsOf(part).some((id) => joined.has(id)) === side),
      where.filter((conjunct) => [...freeSources(conjunct)].some((id) => joined.has(id)) === side),
    ),
  )
}

/** Where `column = $1` makes the two identical, a subquery may use `$1`, and so stop depending on the row. */
function propagate(where: readonly Expr[], own: ReadonlySet<SourceId>): readonly Expr[] {
  const fixed = new Map<string, Expr>()
  for (const conjunct of where) {
    for (const id of own) {
      const found = equation(conjunct, id)
      if (found?.value.kind !== 'param' && found?.value.kind !== 'caller') continue
      const [a, b] = [found.column.type, typeOf(found.value)]
      if (a.exact && b.exact && a.base === b.base && a.equality === b.equality)
        fixed.set(fingerprint(found.column), found.value)
    }
  }
  if (fixed.size === 0) return where
  return where.map((conjunct) => {
    if (!hasSubquery(conjunct) || canFail(conjunct)) return conjunct
    const replaced = substitute(conjunct, (reference) => fixed.get(fingerprint(reference)))
    return freeReferences(replaced).length < freeReferences(conjunct).length ? holds(replaced) : conjunct
  })
}
