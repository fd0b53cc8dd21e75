import { print, sql } from '../tree.ts'
import { constant } from './constants.ts'
import { comparison, condition, sortable } from './terms.ts'
import { cellsOf, CHILD_FROM } from './world.ts'

export const ACCESS = { role: 'member', caller: 1 }
const OWN = 'self.owner = caller'
const SHOWN = 'self.shown = 1'

/** A rule as the server can run it, for a row under an alias. */
export const plainRule = (rule, alias = 'self') =>
  `((${(rule ?? 'TRUE').replaceAll('self.', `${alias}.`).replaceAll('caller', ACCESS.caller)}) IS TRUE)`

/** A row of a child table must meet the child's rule too, whichever table it is read through. */
export const readRule = ({ rules: { read = 'TRUE', child } }) =>
  child ? `(${read}) AND (self.id < ${CHILD_FROM} OR ${child})` : read

/** Whether, on the rows now in the table, the rule never fails or warns, and is sometimes true and sometimes not. */
async function isFit(session, table, rule) {
  const { rows, warnings } = await session.probe(`SELECT DISTINCT ${plainRule(rule)} AS holds FROM ${table.name} self`)
  return rows?.length === 2 && warnings.length === 0
}

async function typedRule(context, session, table, plainly) {
  const { dice } = context
  const cells = cellsOf(
    table.columns.filter(({ name, typed }) => typed && name !== table.secret),
    'self',
  )
  const pick = () =>
    dice.pick(dice.chance(75) ? cells.filter(({ type }) => type.focus?.length > 1) : []) ?? dice.pick(cells)
  const simple = (cell) =>
    sql`${cell} ${dice.pick(['=', '=', '<>', '<>', '<', '>', '<=', '>='])} ${constant(context, cell.type, { bare: true, poison: 15 })}`
  for (let attempt = 0; attempt < 12; attempt++) {
    const rule = print(
      dice.oneOf(
        [6, () => simple(sortable(context, pick()))],
        [!plainly && 2, () => comparison(context, cells, pick())],
        [!plainly && 4, () => condition(context, dice.chance(60) ? [pick()] : cells)],
      ),
    ).sql
    if (await isFit(session, table, rule)) return rule
  }
  return SHOWN
}

/** A rule that any column meets by holding one of the two values in its focus. */
function borderRule({ dice, vocabulary }, { columns, secret }) {
  const tests = columns
    .filter(({ name, type }) => name !== secret && type.indexable && type.focus?.length > 1)
    .map(({ name, type }) => `self.${name} = ${vocabulary.literal(dice.pick(type.focus), type)}`)
  return tests.join(' OR ')
}

export const namedIn = (text, columns) => columns.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(text))

/** The rules of one table. The write rule is on `column` alone for an update, if there is one. */
export async function randomRules(context, session, table, plainly) {
  const { dice, vocabulary } = context
  const typed = () => typedRule(context, session, table, plainly)
  const read = await {
    item: () => OWN,
    note: async () => `${await typed()}${dice.chance(20) ? ` OR ${OWN}` : ''}`,
    tag: () => undefined,
  }[table.role]()
  const border = borderRule(context, table)
  const write = await dice.oneOf(
    [table.role === 'item' && 2, () => OWN],
    [3, typed],
    [2, async () => ((await isFit(session, table, border)) ? border : typed())],
  )
  const hasChild = !vocabulary.loose && /partitioned|inherited/.test(table.layout)
  return {
    read,
    write,
    cell: table.secret && (await dice.oneOf([2, () => SHOWN], [1, () => OWN], [1, typed])),
    column: dice.chance(25) ? namedIn(write, table.columns).find(({ from }) => !from)?.name : undefined,
    child: hasChild && !plainly && table.role === 'item' && dice.chance(15) ? SHOWN : undefined,
  }
}

export function policyOf({ tables }) {
  const role = { caller: 'users', read: {}, create: {}, update: {}, delete: {} }
  const rule = (text) => (text ? { sql: text } : true)
  for (const { name, secret, rules } of tables) {
    role.read[name] = rule(rules.read)
    if (rules.cell) role.read[`${name}.${secret}`] = rule(rules.cell)
    if (rules.child) role.read[`${name}_child`] = rule(rules.child)
    role.create[name] = role.delete[name] = rule(rules.write)
    role.update[name] = rule(!rules.column && rules.write)
    if (rules.column) role.update[`${name}.${rules.column}`] = rule(rules.write)
  }
  return { roles: { [ACCESS.role]: role } }
}
