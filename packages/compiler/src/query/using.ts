import { CompileError } from '../diagnostics.ts'
import { cast, compare } from '../sql/build.ts'
import type { Expr } from '../sql/tree.ts'
import { typeOf } from '../sql/types.ts'
import { onMysql, sameName, type Env } from './env.ts'
import { coalesce, sharedText } from './operations.ts'
import { columnHelp, fieldsAt, placed, type Field, type Namespace } from './scope.ts'
import type * as syntax from './syntax.ts'

/** USING and NATURAL: the conjuncts that they stand for, and the columns of the join. */
export function bindUsing(
  env: Env,
  { type, span }: syntax.Join,
  using: readonly syntax.Name[] | 'natural',
  left: Namespace,
  right: Namespace,
): { on: Expr[]; fields: Field[] } {
  const shared = left.fields.filter(
    ({ name, invisible }) => !invisible && fieldsAt(env, right, [name]).some((other) => !other.invisible),
  )
  const names = using === 'natural' ? shared.map(({ name }) => ({ name, span })) : using
  const pairs = names.map((name, index) => {
    const pair = {
      left: joinField(env, left, name, 'left'),
      right: joinField(env, right, name, 'right'),
      span: name.span,
    }
    if (names.findIndex((other) => sameName(env, other.name, name.name)) === index) return pair
    throw new CompileError('duplicate-column', `USING names "${name.name}" twice.`, name.span, 'Name it once.')
  })
  const on = pairs.map((pair) =>
    compare(placed(env, pair.left.expr, pair.span), '=', placed(env, pair.right.expr, pair.span)),
  )
  const joined = new Set(pairs.flatMap((pair) => [pair.left, pair.right]))
  const rest = (side: Namespace): Field[] => side.fields.filter((field) => !joined.has(field))
  if (onMysql(env)) {
    // MySQL turns a RIGHT JOIN round, and lists the shared columns in the first table's order.
    const [first, second] = type === 'right' ? [right, left] : [left, right]
    return { on, fields: [...first.fields.filter((field) => joined.has(field)), ...rest(first), ...rest(second)] }
  }
  const merged = pairs.map((pair) => {
    const [a, b] = [placed(env, pair.left.expr, pair.span), placed(env, pair.right.expr, pair.span)]
    return { name: pair.left.name, expr: mergedColumn(env, type, a, b) }
  })
  return { on, fields: [...merged, ...rest(left), ...rest(right)] }
}

function joinField(env: Env, side: Namespace, { name, span }: syntax.Name, which: 'left' | 'right'): Field {
  const [field, second] = fieldsAt(env, side, [name])
  if (field && !second) return field
  if (field) {
    const message = `The ${which} side of the join has more than one column "${name}".`
    throw new CompileError('ambiguous-column', message, span, 'Join with ON instead.')
  }
  const known = side.fields.map((each) => each.name)
  const message = `The ${which} side of the join has no column "${name}".`
  throw new CompileError('unknown-column', message, span, columnHelp(name, known))
}

/** PostgreSQL gives it the common type of the two sides. In an inner join it takes the side that needs no cast. */
function mergedColumn(env: Env, type: syntax.Join['type'], left: Expr, right: Expr): Expr {
  if (type === 'full') return coalesce(env, left, right)
  const [kept, other] = type === 'right' ? [right, left] : [left, right]
  const common = env.context.types.common([left, right])
  if (common.kind !== 'unknown') {
    // Dropping a length or a precision counts as a cast.
    const uncast = (side: Expr): boolean => typeOf(side).sql === common.base
    if (type === 'inner' && !uncast(left) && uncast(right)) return right
    if (typeOf(kept).base === common.base) return kept
    if (typeOf(other).base === common.base) return cast(kept, common)
  }
  // An integer or a type with a length is the side that gets cast, if either does.
  const { kind, sql, base } = typeOf(left)
  const rightFirst = type === 'right' || (type === 'inner' && (kind === 'integer' || sql !== base))
  // Between texts the left side's type always wins, and equal ones can differ in their padding or their case.
  const texts = [left, right].map(typeOf)
  if (rightFirst && texts.every((each) => each.kind === 'text') && !texts.every(({ exact }) => exact)) {
    return sharedText(env, left, right, type === 'right' || typeOf(right).sql === base ? 'right' : 'left')
  }
  if (rightFirst) return coalesce(env, right, left)
  // Where `kept` is NULL nothing matched, so this is `kept` in whatever type the server finds.
  return coalesce(env, kept, other)
}
