import { CompileError } from '../../diagnostics.ts'
import type { ErrorRules } from '../../dialect.ts'
import { and, caseWhen, column, crossJoin, exists, number, querySource, select, TRUE } from '../../sql/build.ts'
import { canFail, sourceCanFail } from '../../sql/can-fail.ts'
import { assemble, flatten, inputsOf, type Part } from '../../sql/joins.ts'
import type { Expr, From, Query, Source } from '../../sql/tree.ts'
import { mapFrom, sourcesOf, type Mapper } from '../../sql/walk.ts'
import type { Rows } from '../model.ts'
import { stagesOf, type Filter, type Stages } from '../stages.ts'
import { asKey, testOf } from './keys.ts'
import { factsOf, joinedOrPadded } from './padding.ts'
import { probe } from './probes.ts'
import { onlyWhere, type SourceFencer } from './sources.ts'

/** What the fence knows while it is in one select. */
export interface Level {
  readonly errors: ErrorRules
  /** Fences what is nested in this select. */
  readonly mapper: Required<Mapper>
  readonly fenceSource: SourceFencer
  holdsHidden(query: Query): boolean
  probe(condition: Expr): void
}

/** What a FROM is joined to: nothing, or for an optional side the rows before it. */
interface Around extends Rows {
  /** Whether hidden rows outside this FROM, before it or after, can decide how much of it is evaluated. */
  readonly hiddenBefore: boolean
  readonly hiddenAfter: boolean
}

const ALONE: Around = { facts: [], hiddenBefore: false, hiddenAfter: false }

interface Fenced {
  readonly from?: From
  readonly where: readonly Expr[]
}

/** `late`, for a row that passes every test in turn. */
export function behind(tests: readonly Expr[], late: Expr, errors: ErrorRules): Expr {
  return tests.length > 0 ? caseWhen(errors.repeat(inTurn(tests)), late) : late
}

/** A conjunction in which what can fail waits for everything before it. */
function inTurn(tests: readonly Expr[]): Expr {
  return and(
    tests.reduce<Expr[]>((before, next) => (canFail(next) ? [caseWhen(and(before), next)] : [...before, next]), []),
  )
}

const asQuery = (parts: readonly Part[], where: readonly Expr[] = []): Query => select([], assemble(parts), where)
const asParts = (sources: readonly Source[]): Part[] => sources.map((from) => ({ kind: 'source', from }))
const originals = (filters: readonly Filter[]): Expr[] => filters.map(({ original }) => original)

/** Evaluates what can fail in the order of `Stages`, which is the order in which the checks cleared its rows. */
export function fenceFrom(from: From | undefined, where: readonly Expr[], level: Level, around = ALONE): Fenced {
  const { mapper, errors } = level
  if (!canFail(select([], from, where))) {
    const source = (each: Source): Source => level.fenceSource(mapper.source(each), [])
    return { from: from && mapFrom(from, { ...mapper, source }), where: where.map(mapper.expr) }
  }
  const stages = stagesOf(from, where)
  const all = [...stages.first.parts, ...stages.dependent, ...stages.last.parts]
  const hiddenHere = (part?: Part, filter?: Filter): boolean =>
    around.hiddenAfter ||
    level.holdsHidden(
      asQuery(
        all.filter((each) => each !== part),
        originals(stages.filters.filter((each) => each !== filter)),
      ),
    )

  const split = new Map(
    stages.filters.map((each) => [each, splitFilter(each, level, around.hiddenBefore || hiddenHere(undefined, each))]),
  )
  const earlyOf = (filters: readonly Filter[]): Expr[] => filters.flatMap((filter) => split.get(filter)?.early ?? [])
  const tested = stages.filters.flatMap((filter) => split.get(filter)?.tested ?? [])
  const inside = [...earlyOf(stages.filters), ...tested]

  const outside = flatten(around.from).parts
  const place = (part: Part, before: Rows, hiddenAfter: boolean): Part =>
    fencePart(part, level, { ...before, hiddenBefore: around.hiddenBefore || hiddenHere(part), hiddenAfter }, inside)
  const first = stages.first.parts.map((part) => place(part, around, hiddenHere(part)))
  const joined = stages.dependent.reduce((done, part, index) => {
    const facts = [...around.facts, ...factsOf(earlyOf(stages.first.filters)), ...done.flatMap(joinedOrPadded)]
    const hiddenAfter = around.hiddenAfter || level.holdsHidden(whatCanDrop(stages, index))
    return [...done, place(part, { from: assemble([...outside, ...done]), facts }, hiddenAfter)]
  }, first)
  const parts = [...joined, ...stages.last.parts.map((part) => place(part, around, hiddenHere(part)))]

  let early = earlyOf(stages.filters)
  const late: Expr[] = []
  for (const conjunct of stages.filters.flatMap((filter) => split.get(filter)?.late ?? [])) {
    const plain = !around.from && parts.every((part) => part.kind === 'source') && stages.dependent.length === 0
    const key = late.length === 0 && asKey(conjunct, parts, plain ? factsOf(early) : undefined, around)
    if (!key) late.push(conjunct)
    else {
      const others = parts.filter((part) => !flatten(key.rows.from).parts.some((each) => each.from === part.from))
      if (
        around.hiddenAfter ||
        level.holdsHidden(
          asQuery(
            others,
            early.filter((each) => !key.rows.facts.includes(each)),
          ),
        )
      )
        level.probe(probe([key.value], { ...key.rows, facts: [inTurn(key.rows.facts)] }, errors))
      early = [...early, key.with(behind(key.rows.facts, key.value, errors))]
    }
  }
  if (late.length === 0) return { from: assemble(parts), where: early }
  const fenced = behind([...around.facts, ...factsOf(early), ...joined.flatMap(joinedOrPadded)], inTurn(late), errors)
  const tests = stages.filters.flatMap(({ risky }) => risky).map((conjunct) => testOf(conjunct, errors))
  const needless = tests.every((test) => test !== undefined) && caseWhen(and(tests), TRUE, fenced)
  return { from: assemble(parts), where: [...early, ...tested, needless || fenced] }
}

/** What comes after a dependent part and can drop its rows, so that a planner may start from there. */
function whatCanDrop({ dependent, last }: Stages, index: number): Query {
  const later = dependent.slice(index + 1).filter((part) => part.kind !== 'optional' || last.filters.length > 0)
  return asQuery([...later, ...last.parts], originals(last.filters))
}

/** What is harmless in a filter, what is so for some parameters, and what must wait for every other filter. */
function splitFilter(
  filter: Filter,
  level: Level,
  hiddenBesides: boolean,
): Record<'early' | 'tested' | 'late', Expr[]> {
  const { mapper, errors } = level
  if (!canFail(filter.original)) return { early: [mapper.expr(filter.original)], tested: [], late: [] }
  const [safe, risky] = [filter.safe.map(mapper.expr), filter.risky.map(mapper.expr)]
  const tested = risky.flatMap((conjunct) => {
    const test = testOf(conjunct, errors)
    return test ? [caseWhen(test, conjunct, TRUE)] : []
  })
  if (filter.sources.length === 0) return { early: safe, tested, late: risky }
  const opened = asParts(filter.sources)
  const sources = opened.flatMap((part) => {
    const hidden =
      hiddenBesides ||
      level.holdsHidden(
        asQuery(
          opened.filter((each) => each !== part),
          filter.safe,
        ),
      )
    return sourcesOf(fencePart(part, level, { ...ALONE, hiddenBefore: hidden }, safe).from)
  })
  const matched = (conjuncts: readonly Expr[]): Expr => exists(crossJoin(sources), conjuncts)
  if (risky.length === 0) return { early: [probedAlready(matched(safe))], tested: [], late: [] }
  // Run for one outer row at a time, the subquery can still look up a key that it computes from that row.
  const [first, ...others] = risky
  const key = first && asKey(first, asParts(sources), undefined, ALONE)
  const [keyed, rest] = key ? [[...safe, first], others] : [safe, risky]
  const whole = matched([...keyed, ...(rest.length > 0 ? [behind(factsOf(keyed), inTurn(rest), errors)] : [])])
  return {
    early: [probedAlready(matched(safe))],
    tested: tested.length > 0 ? [matched([...safe, ...tested])] : [],
    late: [key ? caseWhen(probe([key.value], { facts: [] }, errors), whole) : whole],
  }
}

/** Its sources may be able to fail, but they have been probed if that could tell anything. */
const probedAlready = (conjunct: Expr): Expr => ({ ...conjunct, probed: true }) as Expr

function fencePart(part: Part, level: Level, around: Around, conjuncts: readonly Expr[]): Part {
  switch (part.kind) {
    case 'source':
      return { kind: 'source', from: fenceOne(part.from, level, around, conjuncts) }
    case 'optional': {
      const { dependent, filters } = stagesOf(part.from, part.on)
      if (dependent.some(waitsForFilters)) throw nestedJoinError(part.from)
      const { from = part.from, where } = fenceFrom(part.from, part.on, level, around)
      const fenced: Part = { kind: 'optional', from, on: where }
      if (around.hiddenAfter && filters.some(({ risky }) => risky.length > 0)) probePart(fenced, around, level)
      return fenced
    }
    case 'full': {
      const { left, right, on } = part.from
      if (on.some(canFail) && joinedOrPadded(part).length > 0) throw fullJoinError(part.from)
      const sides = { left: fenceSide(left, level), right: fenceSide(right, level) }
      const fenced: Part = { kind: 'full', from: { ...part.from, ...sides, on: on.map(level.mapper.expr) } }
      if (around.hiddenBefore && canFail(asQuery([part]))) probePart(fenced, ALONE, level)
      return fenced
    }
  }
}

function fenceOne(original: Source, level: Level, around: Around, conjuncts: readonly Expr[]): Source {
  const before = new Set(sourcesOf(around.from).map(({ id }) => id))
  const lateral = inputsOf({ kind: 'source', from: original }).some((id) => before.has(id))
  const mapped = level.mapper.source(original)
  if (!sourceCanFail(original)) return level.fenceSource(mapped, conjuncts)
  const passed = around.facts.length > 0 && level.errors.repeat(inTurn(around.facts))
  const source = lateral && passed ? onlyWhere(mapped, passed) : level.fenceSource(mapped, conjuncts)
  const part: Part = { kind: 'source', from: source }
  if (lateral ? around.hiddenAfter : around.hiddenBefore) probePart(part, lateral ? around : ALONE, level)
  return source
}

function probePart(part: Part, before: Rows, level: Level): void {
  // One cell of a table is enough to keep the planner from leaving it out.
  const cells = sourcesOf(part.from).flatMap((source) =>
    (source.kind === 'table' ? source.table.columns.filter((each) => !each.virtual).slice(0, 1) : source.columns).map(
      ({ name }) => column(source, name),
    ),
  )
  const rows = {
    from: assemble([...flatten(before.from).parts, part]),
    facts: before.facts.length > 0 ? [inTurn(before.facts)] : [],
  }
  level.probe(probe(cells, rows, level.errors))
}

function waitsForFilters(part: Part): boolean {
  if (part.kind !== 'optional') return canFail(select([], part.from))
  return stagesOf(part.from, part.on).filters.some((filter) => filter.risky.length > 0)
}

/** A side of a FULL JOIN has no WHERE, so its conjuncts go on a join with one row. */
function fenceSide(side: From, level: Level): From {
  const { from = side, where } = fenceFrom(side, [], level, { ...ALONE, hiddenBefore: true, hiddenAfter: true })
  if (where.length === 0) return from
  const right = querySource(select([{ name: 'one', expr: number(1) }], undefined), 'one')
  return { kind: 'join', type: 'inner', left: from, right, on: where }
}

/** Its guard would have to repeat the outer ON, whose tables are out of its reach. */
function nestedJoinError(from: From): CompileError {
  return new CompileError(
    'unsupported',
    'A join inside the optional side of an outer join has a condition that can raise an error.',
    sourcesOf(from).at(-1)?.span,
    'Write the joins one after another without parentheses, or put that side in a subquery.',
  )
}

/** Its ON cannot go behind a CASE, since PostgreSQL must be able to hash or merge by it. */
function fullJoinError(from: From): CompileError {
  return new CompileError(
    'unsupported',
    'A FULL JOIN with a join on one side has a condition that can raise an error.',
    sourcesOf(from).at(-1)?.span,
    'Put that side in a subquery.',
  )
}
