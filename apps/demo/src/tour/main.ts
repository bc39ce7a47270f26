import { caughtErrors } from './error-stops.js'
import { results, syntaxTree } from './library-stops.js'
import { queries, screens } from './many-stops.js'
import { collisions, connection, foodChain, supportDesk, trees } from './pair-stops.js'
import { capabilities, feed, foreignClasses, records, routing, sorting, widgets } from './single-stops.js'
import { jsonDiff } from './untagged-stops.js'

const stops = [
  foodChain,
  widgets,
  feed,
  supportDesk,
  collisions,
  connection,
  records,
  capabilities,
  foreignClasses,
  routing,
  sorting,
  trees,
  results,
  syntaxTree,
  screens,
  caughtErrors,
  queries,
  jsonDiff,
]

console.log('A tour of match2. Each stop names its module in apps/demo/src/scenarios.')
for (const [place, { title, source, lines }] of stops.entries()) {
  console.log(`\n${place + 1}. ${title} (${source})`)
  for (const line of await lines()) console.log(`   ${line}`.trimEnd())
}
