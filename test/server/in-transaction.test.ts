import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { describeOn } from '../support/databases.ts'
import { kyselyFor } from '../support/harness.ts'
import { runCases, withCases } from '../support/run-cases.ts'

const folder = fileURLToPath(new URL('../cases/', import.meta.url))

/** Makes each call in a transaction, where a MariaDB read takes another form. */
function open(database) {
  const db = kyselyFor(database)
  const provideConnection = (use) => db.transaction().execute((trx) => trx.getExecutor().provideConnection(use))
  return {
    getExecutor: () => db.getExecutor().withConnectionProvider({ provideConnection }),
    destroy: () => db.destroy(),
  }
}

for (const file of fs.readdirSync(folder).filter((name) => name.endsWith('.sql'))) {
  describeOn(withCases(['mariadb'], folder + file, { readOnly: true }), `${file} in a transaction`, (target) =>
    runCases(folder + file, target, [{ optimize: false }], { open, readOnly: true }),
  )
}
