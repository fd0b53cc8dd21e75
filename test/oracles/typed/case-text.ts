import { loadSql } from './generate/rows.ts'
import { ACCESS, policyOf } from './generate/rules.ts'
import { laterDdl, script, USERS_DDL, worldDdl } from './generate/world.ts'
import { planSql, withoutCanRead } from './observe.ts'
import { USERS } from './stage.ts'
import { print } from './tree.ts'

export const withoutPrefix = (text) => text.replace(/\bw\d+_/g, '')

function asJson(value) {
  if (Array.isArray(value)) return value.map(asJson)
  return typeof value === 'bigint' || value instanceof Uint8Array ? String(value) : value
}

/** A fault as the four files of a case in test/cases. */
export function caseText({ world, statement, vocabulary, fault }) {
  const { sql, params } = print(statement.tree)
  const [state, twin] = fault.states
  const args = JSON.stringify(params.map((values) => asJson(values[fault.call])))
  const verdict = twin
    ? 'same'
    : /unpermitted|hidden row|half/.test(fault.oracle)
      ? 'deny'
      : fault.oracle.startsWith('writes')
        ? 'fail'
        : 'allow'
  const plain = withoutCanRead(sql, world)
  const { plan = 'custom' } = statement
  const lines = [
    '==> schema.sql',
    script([...vocabulary.prelude.map((each) => each.sql), ...USERS_DDL, ...worldDdl(world, vocabulary)]).trim(),
    '==> data.sql',
    script([
      ...laterDdl(world),
      USERS,
      ...loadSql(world, state, vocabulary).filter((line) => !line.startsWith('DELETE')),
    ]).trim(),
    '==> policy.json',
    JSON.stringify(policyOf(world)),
    '==> case.sql',
    '-- schema: schema.sql\n-- data: data.sql\n-- policy: policy.json\n',
    `-- case: ${fault.oracle.replaceAll(' ', '-')}`,
    `-- dialects: ${vocabulary.loose ? 'mysql' : 'postgres'}`,
    plan !== 'custom' &&
      `-- The plan matters. ${plan === 'repeated' ? 'This is the seventh call.' : `Call it after ${planSql(plan)}.`}`,
    twin && `-- twin: ${loadSql(world, twin, vocabulary).join('; ')}`,
    plain !== sql && !twin && `-- plain: ${plain}`,
    `-- ${verdict}: ${ACCESS.role} ${ACCESS.caller} ${args}`,
    sql,
  ]
  return withoutPrefix(lines.filter(Boolean).join('\n'))
}
