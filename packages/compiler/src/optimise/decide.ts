import { violation } from '../checks/demand.ts'
import type { Demand, Requirement } from '../checks/model.ts'
import type { Role, Rule } from '../policy/model.ts'
import type { Prover } from '../prover/model.ts'
import { conjuncts } from '../sql/build.ts'
import { canFail } from '../sql/can-fail.ts'
import { distinctExprs, fingerprint } from '../sql/fingerprint.ts'
import { hasSubquery } from '../sql/shape.ts'
import { fails } from '../sql/simplify.ts'
import type { Expr, TableSource } from '../sql/tree.ts'
import { contents } from '../sql/walk.ts'
import { isMet, proves, prune, type Givens } from './prune.ts'

/** How many earlier checks a proof may lean on, and how many of their guards it may try. More only slows the solver. */
const LOOK_BACK = 3

/** What became of a requirement. */
export interface Decision {
  readonly requirement: Requirement
  /** What is left to test. Absent where it was proved. */
  readonly left?: Demand
  /** The test is needed only where this is TRUE. */
  readonly guard?: Guard
  readonly scripts: readonly string[]
}

export interface Guard {
  readonly when: Expr
  /** The hint that fails where `when` is TRUE. Absent for a guard found in another check. */
  readonly hint?: Rule
}

export function keepAll(requirements: readonly Requirement[]): Decision[] {
  return requirements.map((requirement) => ({ requirement, left: requirement.demand, scripts: [] }))
}

/** Removes the checks that can be proved, and guards those that a cheaper test implies. No verdict changes. */
export async function decide(
  requirements: readonly Requirement[],
  role: Role,
  prover: Prover,
  free: readonly TableSource[],
): Promise<Decision[]> {
  const base: Givens = {
    prover,
    options: { caller: role.caller, rows: free },
    assumptions: role.when ? [role.when.expr] : [],
  }
  const hints = role.hints.map((hint): Guard => ({ when: fails(hint.expr), hint }))
  const decisions: Decision[] = []
  for (const requirement of requirements) {
    const earlier = decisions.flatMap(({ left }) => (left ? [violation(left)] : [])).slice(-LOOK_BACK)
    const scripts: string[] = []
    const left =
      requirement.demand &&
      (await prune(requirement.demand, { ...base, assumptions: [...base.assumptions, ...earlier.map(fails)], scripts }))
    if (!left || isMet(left)) {
      decisions.push({ requirement, scripts })
      continue
    }
    const found = distinctExprs([
      ...decisions.flatMap(({ guard }) => (guard && !guard.hint ? [guard.when] : [])),
      ...earlier.flatMap(lookups),
    ])
    const candidates = [...hints, ...found.slice(0, LOOK_BACK).map((when) => ({ when }))]
    const own = lookups(violation(left))[0]
    const guard = (await firstGuard(left, candidates, { ...base, scripts })) ?? (own && { when: own })
    decisions.push({ requirement, left, guard, scripts })
  }
  return decisions
}

/** The parts of a violation that ask whether the caller lacks something, such as a membership: one look-up each. */
function lookups(condition: Expr): Expr[] {
  return conjuncts(condition).filter(
    (conjunct) =>
      conjunct.kind === 'not' &&
      hasSubquery(conjunct) &&
      !canFail(conjunct) &&
      contents(conjunct).sources.every(({ kind }) => kind === 'table'),
  )
}

export async function firstGuard(
  demand: Demand,
  candidates: readonly Guard[],
  givens: Givens,
): Promise<Guard | undefined> {
  const own = new Set(conjuncts(violation(demand)).map(fingerprint))
  for (const guard of candidates) {
    const assumptions = [...givens.assumptions, fails(guard.when)]
    if (own.has(fingerprint(guard.when)) || (await proves(demand, { ...givens, assumptions }))) return guard
  }
  return undefined
}
