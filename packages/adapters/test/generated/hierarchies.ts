import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'

// Few and short, so that many classes are empty or look alike. `T` is the type parameter of a generic class.
const FIELDS = ['', '', '', '', 'a = 0', 'b = 0', 'declare c?: string', 'run() {}', '#own = 0', 'd: number[] = []']
const GENERIC_FIELDS = ['value?: T', 'held: T[] = []', 'put(_item: T) {}', 'sink?: (item: T) => void', '']
const BUILT_INS = [
  { name: 'Error', type: 'Error' },
  { name: 'Date', type: 'Date' },
  { name: 'Map', type: 'Map<string, number>' },
]

export const MIXIN = `export function mixed<Base extends abstract new (...args: any[]) => object>(base: Base) { abstract class Mixed extends base { mixed = true }; return Mixed }`

/**
 * Ways to write the type of a member. Each gives a type for it and for its instances, and may declare `name`. Those with
 * `isGuess` hide what the member extends.
 */
const SPELLINGS = {
  plain: (type) => ({ type }),
  alias: (type, name) => ({ type: name, declaration: `type ${name} = ${type}` }),
  readonly: (type) => ({ type: `Readonly<${type}>`, isGuess: true }),
  intersection: (type) => ({ type: `(${type} & { id: 1 })`, added: ' & { id: 1 }', isGuess: true }),
  interface: (type, name) => ({
    type: name,
    declaration: `interface ${name} extends ${type} { id: 1 }`,
    added: ' & { id: 1 }',
    isGuess: true,
    // The limits say that a subclass without the interface's keys is not among its values.
    hasNoSubclass: true,
  }),
}

const classSpec = fc.record({
  parent: fc.nat(),
  root: fc.constantFrom(undefined, undefined, undefined, undefined, BUILT_INS[0], ...BUILT_INS),
  isAbstract: fc.constantFrom(false, false, true),
  isGeneric: fc.constantFrom(false, false, true),
  isMixed: fc.constantFrom(false, false, false, false, false, true),
  isListed: fc.constantFrom(false, true, true),
  hasCase: fc.constantFrom(false, true, true, true, true, true),
  field: fc.constantFrom(...FIELDS),
  genericField: fc.constantFrom(...GENERIC_FIELDS),
})

const memberSpec = fc.record({
  place: fc.nat(6),
  spelling: fc.constantFrom('plain', 'plain', 'plain', 'alias', ...Object.keys(SPELLINGS)),
})

const hierarchySpec = fc.record({
  specs: fc.array(classSpec, { minLength: 3, maxLength: 6 }),
  members: fc.uniqueArray(memberSpec, { minLength: 1, maxLength: 2, selector: ({ place }) => place }),
  // A class that is written with no argument has its default, `any`.
  argument: fc.constantFrom('<number>', '', '<never>'),
  isAliased: fc.boolean(),
  isImported: fc.boolean(),
})

function declared(specs, prefix) {
  const all = []
  for (const [place, spec] of specs.entries()) {
    // One class in three or so starts a family of its own.
    const parent = spec.parent % 3 === 0 ? undefined : all[Math.floor(spec.parent / 3) % place]
    const name = `${prefix}C${place}`
    const parentType = parent?.isGeneric ? `${parent.name}<${spec.isGeneric ? 'T' : 'number'}>` : parent?.name
    const above =
      parent && !parent.isGeneric && spec.isMixed ? `mixed(${parent.name})` : (parentType ?? spec.root?.type)
    const usesT = spec.isGeneric && !parent?.isGeneric ? spec.genericField.replace(/^\w+/, `$&${depthOf(parent)}`) : ''
    const head = `${spec.isAbstract ? 'abstract ' : ''}class ${name}${spec.isGeneric ? '<T = any>' : ''}`
    all.push({
      ...spec,
      name,
      parent,
      root: parent ? parent.root : spec.root,
      source: `${head}${above ? ` extends ${above}` : ''} { ${[spec.field, usesT].filter(Boolean).join('; ')} }`,
    })
  }
  return all
}

const depthOf = (each) => (each ? 1 + depthOf(each.parent) : 0)
const descends = (each, above) =>
  each === above || each.root === above || (each.parent !== undefined && descends(each.parent, above))
const fixesArgument = (each) =>
  each.parent && ((each.parent.isGeneric && !each.isGeneric) || fixesArgument(each.parent))

/** A member of the declared type, with the classes and types of its instances. */
function memberOf({ place, spelling }, argument, all, name) {
  const own = all[place] ?? all.findLast(({ root }) => root)?.root ?? BUILT_INS[0]
  const typeOf = (each) => each.type ?? each.name + (each.isGeneric ? argument : '')
  const spelled = SPELLINGS[spelling](typeOf(own), name)
  // An abstract class stands for a subclass that someone may write later.
  const below = all.filter(
    (each) => each !== own && descends(each, own) && !(argument === '<never>' && fixesArgument(each)),
  )
  const instances = [own, ...(spelled.hasNoSubclass ? [] : below)].map((each) => ({
    name: each.name,
    type: typeOf(each) + (spelled.added ?? ''),
  }))
  return { ...spelled, own, instances }
}

/** For a longer search: `SEED=2 RUNS=1000`. */
const sampling = { seed: seedFor(18), numRuns: Number(process.env.RUNS ?? 100), unbiased: true }

/** A hierarchy, an adapter of some of its classes, cases for most of those, and a declared type with its instances. */
export const HIERARCHIES = fc.sample(hierarchySpec, sampling).map((spec, index) => {
  const all = declared(spec.specs, `H${index}`)
  const members = spec.members.map((member, at) => memberOf(member, spec.argument, all, `H${index}M${at}`))
  const listed = all.filter(({ isListed }, place) => isListed || place === all.length - 1)
  const union = members.map(({ type }) => type).join(' | ')
  return {
    declarations: [
      ...all.map(({ source }) => source),
      ...members.flatMap(({ declaration }) => declaration ?? []),
      ...(spec.isAliased ? [`type H${index}Union = ${union}`] : []),
    ],
    isImported: spec.isImported,
    type: spec.isAliased ? `H${index}Union` : union,
    adapter: `fromClasses({ ${listed.map(({ name }) => name)} })`,
    tags: listed.map(({ name }) => name),
    cased: listed.filter(({ hasCase }, place) => hasCase || place === 0).map(({ name }) => name),
    instances: members.flatMap(({ instances }) => instances),
    isGuess: members.some(({ isGuess }) => isGuess),
    // The limits have these: an interface under a built-in, and a `Sink<never>`, which is no `Sink<any>`.
    mayNeedFallback:
      members.some(({ own, hasNoSubclass }) => hasNoSubclass && own.root) ||
      (spec.argument === '<never>' && all.some(({ source }) => source.includes('sink'))),
    /** Each member that is a guess, with each listed class that it does not descend from. */
    strangers: members.flatMap(({ isGuess, own, type }) =>
      listed.filter((each) => isGuess && !descends(own, each)).map(({ name }) => [type, name]),
    ),
  }
})
