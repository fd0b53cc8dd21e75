import { limits } from '../../limits.ts'
import { apply, caseWhen, compare, is, isFalse, number, or } from '../../sql/build.ts'
import { freeSources } from '../../sql/references.ts'
import type { Expr } from '../../sql/tree.ts'
import { INTEGER } from '../../sql/types.ts'
import { fault } from '../faults.ts'
import { bounded, tooLarge } from '../size.ts'
import { arithmetic, magnitudeOf } from './arithmetic.ts'
import { allInstances, anyElement, everyElement, isEmpty, selectFrom } from './collections.ts'
import { equality, identityOf } from './comparison.ts'
import { allOf, notTrue, some, subquery } from './conditions.ts'
import { decided, sqlOf } from './logic.ts'
import type { RuleStyle } from './style.ts'
import { asNumber, asOrdered, commonType, isUntyped, typeError } from './types.ts'
import { definite, invalidUnless, lazy, type Collection, type Part, type Scalar, type Single } from './values.ts'

/** More rows than any table has. */
const MOST_ROWS = 2 ** 48

const aggregate = { scope: 'aggregate', nulls: 'empty' } as const
const counting = { scope: 'aggregate', nulls: 'never' } as const
const counted = (expr: Expr): Scalar => ({ ...definite(expr, INTEGER), magnitude: MOST_ROWS })

export function size(collection: Collection, style: RuleStyle): Scalar {
  const distinct = collection.repeats === 'ignored'
  const counts = disjointParts(collection).flatMap((part) => (distinct ? countDistinct(part) : [count(part)]))
  const total = fold(counts, (a, b) => arithmetic(a, '+', b, style))
  return onlyWhere(collection.valid, total)
}

/** Zero for no elements, and invalid if one is null. */
export function sum(collection: Collection, style: RuleStyle): Scalar {
  const distinct = collection.repeats === 'ignored'
  const sums = disjointParts(collection).map((part): Scalar => {
    if (isUntyped(part.element)) return counted(number(0))
    const value = asNumber(part.element)
    const magnitude = magnitudeOf(value) * MOST_ROWS
    const once = !varies(value.expr, part)
    const [name, open] = distinct ? ['sum distinct', 'sum(DISTINCT '] : ['sum', 'sum(']
    const sqlType = value.type.kind === 'integer' ? style.decimal : value.type
    const total = once
      ? arithmetic(distinct ? presence(part) : count(part), '*', value, style).expr
      : over(part, apply(name, [open, ')'], [value.expr], sqlType, { ...aggregate, harmless: magnitude <= 1e60 }))
    const expr = apply('coalesce', ['COALESCE(', ', ', ')'], [total, number(0)], value.type, { nulls: 'all' })
    return { ...definite(expr, value.type), magnitude }
  })
  const total = fold(sums, (a, b) => arithmetic(a, '+', b, style))
  return onlyWhere(() => allOf([collection.valid(), noNulls(collection)]), total)
}

/** Invalid for no elements, and if one is null. */
export function extreme(collection: Collection, name: 'max' | 'min'): Scalar {
  const typed = collection.parts.filter(({ element }) => !isUntyped(element))
  if (typed.length === 0) throw typeError(`This collection has nothing to take the ${name} of.`)
  const candidates = typed.map((part): Scalar => {
    const value = asOrdered(part.element)
    const expr = varies(value.expr, part)
      ? over(part, apply(name, [`${name}(`, ')'], [value.expr], value.type, aggregate))
      : caseWhen(some(part.sources, part.where), value.expr)
    return { ...value, expr }
  })
  const best = fold(candidates, (a, b) => {
    const beaten = or([is(a.expr, 'null'), compare(b.expr, name === 'max' ? '>' : '<', a.expr)])
    const type = commonType(a, b)
    return { ...a, type, expr: caseWhen(beaten, b.expr, a.expr), magnitude: Math.max(magnitudeOf(a), magnitudeOf(b)) }
  })
  return onlyWhere(() => allOf([isEmpty(collection).isFalse(), noNulls(collection)]), best)
}

function noNulls({ parts }: Collection): Expr {
  return everyElement(parts, (element) => element.defined())
}

function onlyWhere(test: () => Expr, value: Scalar): Scalar {
  const defined = lazy(test)
  return { ...value, expr: caseWhen(defined(), value.expr), ...invalidUnless(defined) }
}

/** In halves, so that a long Set literal makes no deep tree. */
function fold(values: readonly Scalar[], combine: (a: Scalar, b: Scalar) => Scalar): Scalar {
  if (values.length === 1) return values[0]!
  const half = Math.ceil(values.length / 2)
  const combined = combine(fold(values.slice(0, half), combine), fold(values.slice(half), combine))
  bounded(combined.expr)
  return combined
}

/** For a set, each part without the elements that an earlier part gives. */
function disjointParts({ parts, repeats }: Collection): readonly Part[] {
  if (repeats === 'mixed') {
    const message =
      'Values that are collected from a Set literal, from asSet() or across a link table with no key cannot be counted.'
    throw fault('unsupported-ocl', message, 'Add ->asSet() to count each value once, or write the rule in SQL.')
  }
  if (repeats !== 'ignored') return parts
  if (parts.length ** 2 / 2 > limits.ruleNodes) throw tooLarge()
  return parts.map((part, index) => {
    const earlier = anyElement(parts.slice(0, index), (element) => equality(element, part.element).isTrue())
    return { ...part, where: [...part.where, bounded(notTrue(earlier))] }
  })
}

/** SQL takes an aggregate of outer columns alone to belong to the outer query, so such a one must not be written. */
function varies(value: Expr, { sources }: Part): boolean {
  return sources.some(({ id }) => freeSources(value).has(id))
}

const over = ({ sources, where }: Part, value: Expr): Expr => subquery(value, sources, where)

function presence({ sources, where }: Part, ...tests: readonly Expr[]): Scalar {
  return counted(caseWhen(some(sources, [...where, ...tests]), number(1), number(0)))
}

function count(part: Part): Scalar {
  return part.sources.length === 0
    ? presence(part)
    : counted(over(part, apply('count', ['count(*)'], [], INTEGER, counting)))
}

function countDistinct(part: Part): Scalar[] {
  if (part.sources.length === 0) return [presence(part)]
  const { element } = part
  const isNull = element.isNull()
  const nulls = isFalse(isNull) ? [] : [presence(part, isNull)]
  const value = identifyingValue(element)
  if (!value) return [count(storedRows(part)), ...nulls]
  if (!varies(value, part)) return [presence(part, element.defined()), ...nulls]
  return [counted(over(part, apply('count distinct', ['count(DISTINCT ', ')'], [value], INTEGER, counting))), ...nulls]
}

function identifyingValue(element: Single): Expr | undefined {
  if (element.kind === 'truth') return sqlOf(element)
  if (element.kind === 'scalar') {
    // This throws for a type that has no equality.
    commonType(element, element)
    return element.expr
  }
  const [column, ...others] = identityOf(element)
  return column !== undefined && others.length === 0 ? element.cell(column).expr : undefined
}

/** Rows with a key of several columns are counted in their own table, as the databases share no way to count pairs. */
function storedRows(part: Part): Part {
  const { element } = part
  if (element.kind !== 'row' || !element.stored) {
    const message = 'Rows that have a key of several columns, and may not be stored, cannot be counted once each.'
    throw fault('unsupported-ocl', message, 'Write the rule in SQL.')
  }
  const among = (row: Single): Expr => anyElement([part], () => equality(element, row).isTrue())
  return selectFrom(allInstances(element.table), (row) => decided(() => among(row))).parts[0]!
}
