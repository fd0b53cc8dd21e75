export const kindText = (database, { kind, round, problem, example }) =>
  `### ${database}, round ${round}, ${kind}\n${problem.slice(0, 700)}\n${example}\n`

function coverageText(title, { covered, never, notOnServer }, named) {
  const lines = [
    `${title}: ${covered.length} of ${covered.length + never.length + notOnServer.length} covered${named ? `: ${covered.join(', ')}` : ''}`,
    never.length > 0 && `  never covered: ${never.join(', ')}`,
    notOnServer.length > 0 && `  not on this server: ${notOnServer.join(', ')}`,
  ]
  return lines.filter(Boolean).join('\n')
}

export function summaryText(database, { counts, seconds, types, operations, faults }) {
  return [
    `${database}: ${counts.statements} distinct statements in ${seconds.toFixed(0)} s, ${(counts.statements / seconds).toFixed(1)} a second`,
    Object.entries(counts)
      .map(([name, count]) => `${name}: ${count}`)
      .join(', '),
    coverageText('types', types, true),
    coverageText('functions and operators', operations, false),
    `kinds of fault: ${faults.length}`,
    ...faults
      .map(({ kind, count }) => `${String(count).padStart(6)}  ${kind}`)
      .toSorted((a, b) => a.slice(8).localeCompare(b.slice(8))),
  ].join('\n')
}
