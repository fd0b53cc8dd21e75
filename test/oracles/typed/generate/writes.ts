import { list, optional, print, sql, term } from '../tree.ts'
import { constant, integer } from './constants.ts'
import { filter, guards, source, trap } from './filters.ts'
import { link, nested } from './reads.ts'
import { namedIn } from './rules.ts'
import { beside, cast, kinOf, value } from './terms.ts'
import { cellsOf, keyOf } from './world.ts'

/** The typed columns to assign: mostly those that the write rule reads, directly or through a generated one. */
function assigned({ dice }, table) {
  const typed = table.columns.filter((column) => column.typed && !column.from)
  const ruled = namedIn(table.rules.write, table.columns).map(({ name, from }) => from ?? name)
  const chosen = typed.filter(({ name }) => dice.chance(ruled.includes(name) ? 88 : 12))
  return chosen.length > 0 ? chosen : [dice.pick(typed)]
}

/** A value for a column, often of another type, so that the server has to convert it. */
function given(context, cells, { type }) {
  const { dice, vocabulary } = context
  const computed = () => {
    const node = value(context, cells)
    return vocabulary.loose || vocabulary.assigns(node.type, type) ? node : cast(context, node, type)
  }
  const kin = () =>
    ((other) => constant(context, other, { bare: other === type, poison: 35 }))(
      kinOf(context, type, vocabulary.assigns),
    )
  return dice.oneOf(
    [8, kin],
    [cells.length > 0 && 2, () => beside(context, cells, type, vocabulary.assigns)],
    [cells.length > 0 && 2, computed],
  )
}

const orDefault = (context, cells, column) => (context.dice.chance(4) ? 'DEFAULT' : given(context, cells, column))

function assignments(context, table, cells, prefix = '') {
  const pairs = assigned(context, table).map(
    (column) => sql`${prefix}${column.name} = ${orDefault(context, cells, column)}`,
  )
  // MariaDB garbles VALUES(column) of a long value once that column has been assigned.
  const garbled = (pair, at) =>
    pairs.slice(0, at).some((earlier) => print(pair).sql.includes(`VALUES(${earlier.parts[3]})`))
  const sound = pairs.filter((pair, at) => !garbled(pair, at))
  // On MySQL a later assignment sees an earlier one, in an order that a joined update does not fix.
  return list([...(prefix ? sound.slice(0, 1) : sound), context.dice.chance(8) && sql`${prefix}n = ${trap(context)}`])
}

function returning(context, table, alias) {
  const { dice, vocabulary } = context
  if (vocabulary.loose || !dice.chance(25)) return ''
  const cells = cellsOf(
    table.columns.filter(({ typed }) => typed),
    alias,
  )
  return optional(sql` RETURNING ${alias}.id, ${value(context, cells)} AS v`)
}

const into = (context, { name }, columns) =>
  `INSERT INTO ${name}${context.vocabulary.loose ? '' : ' AS a'} (id, owner, shown, n${columns.map((column) => `, ${column.name}`).join('')})`

function insertion(context, table, keys, draw = (column) => orDefault(context, [], column)) {
  const columns = assigned(context, table)
  const row = ({ id, shown }) =>
    sql`(${id}, ${context.dice.chance(90) ? 1 : 2}, ${shown}, 1, ${list(columns.map(draw), ', ', Infinity)})`
  return sql`${into(context, table, columns)} VALUES ${list(keys.map(row))}`
}

const fresh = (context) => context.dice.times(1, context.dice.chance(35) ? 3 : 1, (at) => ({ id: 20 + at, shown: 1 }))

function where(context, a) {
  const { dice } = context
  const writable = dice.chance(60) ? [`(${a.table.rules.write.replaceAll('self.', 'a.')})`] : []
  if (dice.chance(45))
    return list([...guards(context, a), ...writable, sql`a.id = ${integer(context, [1, 2, 3, 4, 5])}`], ' AND ')
  return filter(context, a, { more: [...writable, ...(dice.chance(12) ? [nested(context, a)] : [])] })
}

/** Gives one column each value in its focus, as a value of a kindred type. */
function borderline(context, { table }) {
  const { dice, vocabulary } = context
  const columns = table.columns.filter(({ typed, from }) => typed && !from)
  const ruled = namedIn(table.rules.write, columns).filter(({ type }) => type.focus?.length > 1)
  const column = dice.pick(ruled) ?? dice.pick(columns)
  const kin = kinOf(context, column.type, vocabulary.assigns, 10)
  const node = constant(context, kin, { bare: kin === column.type, each: kin.focus })
  return sql`${into(context, table, [column])} VALUES (20, 1, 1, 1, ${node})`
}

/** `a` is the table that is written. */
export const writes = {
  'borderline insert': [6, borderline],
  insert: [
    6,
    (context, { table }) => sql`${insertion(context, table, fresh(context))}${returning(context, table, 'a')}`,
  ],
  'insert from a query': [
    3,
    (context, { table }) => {
      const [b, columns] = [source(context), assigned(context, table)]
      const values = list(
        columns.map((column) => given(context, b.cells, column)),
        ', ',
        Infinity,
      )
      return sql`${into(context, table, columns)} SELECT b.id + 20, 1, 1, 1, ${values} FROM ${b.from} WHERE ${filter(context, b, { more: ['TRUE'] })}`
    },
  ],
  update: [
    9,
    (context, a) =>
      sql`UPDATE ${a.from} SET ${assignments(context, a.table, a.cells)} WHERE ${where(context, a)}${returning(context, a.table, 'a')}`,
  ],
  'joined update': [
    2,
    (context, a) => {
      const b = source(context)
      const cells = [...a.cells, ...b.cells]
      const more = [...guards(context, b), ...(context.dice.chance(30) ? [link(context, a, b)] : [])]
      const conjuncts = sql`a.id = b.id AND ${filter(context, a, { cells, more })}`
      return context.vocabulary.loose
        ? sql`UPDATE ${a.from}, ${b.from} SET ${assignments(context, a.table, cells, 'a.')} WHERE ${conjuncts}`
        : sql`UPDATE ${a.from} SET ${assignments(context, a.table, cells)} FROM ${b.from} WHERE ${conjuncts}`
    },
  ],
  upsert: [
    7,
    (context, a) => {
      const { dice, vocabulary } = context
      const { table } = a
      const met = dice.shuffled(
        table.slots.filter(({ hidden }) => !hidden || dice.chance(15)).map((slot) => slot.harmless),
      )
      const keys = [
        ...met.slice(0, dice.chance(25) ? 2 : 1),
        ...(met.length === 0 || dice.chance(20) ? [{ id: 20, shown: 1 }] : []),
      ]
      // The proposed row must pass too, so it is often a copy of a stored one.
      const copied = ({ name, type }) => vocabulary.literal(keys[0][name] ?? null, type)
      const insert = insertion(context, table, keys, dice.chance(65) ? copied : undefined)
      const columns = table.columns.filter(({ typed, from, name }) => typed && !from && name !== table.secret)
      const proposed = columns.map(({ name, type }) =>
        term(type, vocabulary.loose ? `VALUES(${name})` : `EXCLUDED.${name}`),
      )
      const set = assignments(context, table, [...proposed, ...cellsOf(columns, vocabulary.loose ? table.name : 'a')])
      if (vocabulary.loose) return sql`${insert} ON DUPLICATE KEY UPDATE ${set}`
      const only = optional(dice.chance(20) && sql` WHERE ${filter(context, a)}`)
      return sql`${insert} ON CONFLICT (${keyOf(table)}) DO UPDATE SET ${set}${only}${returning(context, table, 'a')}`
    },
  ],
  delete: [
    3,
    (context, a) =>
      sql`DELETE ${context.vocabulary.loose ? 'a ' : ''}FROM ${a.from} WHERE ${where(context, a)}${returning(context, a.table, 'a')}`,
  ],
}
