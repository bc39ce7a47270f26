import fc from 'fast-check'

// Few and short, so that many classes are empty or look alike. `T` is the type parameter of a generic class.
const FIELDS = ['', '', '', '', 'a = 0', 'b = 0', 'declare c?: string', 'run() {}', '#own = 0', 'd: number[] = []']
const GENERIC_FIELDS = ['value?: T', 'held: T[] = []', 'put(_item: T) {}']

const classes = fc.array(
  fc.record({
    parent: fc.nat(),
    root: fc.constantFrom(undefined, undefined, 'Error'),
    isAbstract: fc.constantFrom(false, false, true),
    isGeneric: fc.constantFrom(false, false, true),
    isListed: fc.constantFrom(false, true, true),
    hasCase: fc.constantFrom(false, true, true, true, true, true),
    field: fc.constantFrom(...FIELDS),
    genericField: fc.constantFrom(...GENERIC_FIELDS),
  }),
  { minLength: 3, maxLength: 6 },
)

function declared(specs, prefix) {
  const all = []
  for (const [place, spec] of specs.entries()) {
    // One class in three or so starts a family of its own.
    const parent = spec.parent % 3 === 0 ? undefined : all[Math.floor(spec.parent / 3) % place]
    const name = `${prefix}C${place}`
    const parentType = parent?.isGeneric ? `${parent.name}<${spec.isGeneric ? 'T' : 'number'}>` : parent?.name
    const above = parentType ?? spec.root
    // A generic class uses its `T`, or its parent does. `docs/limits.md` has the classes that do not.
    const usesT = spec.isGeneric && !parent?.isGeneric ? spec.genericField.replace(/^\w+/, `$&${depthOf(parent)}`) : ''
    const head = `${spec.isAbstract ? 'abstract ' : ''}class ${name}${spec.isGeneric ? '<T>' : ''}`
    all.push({
      ...spec,
      name,
      parent,
      root: parent ? parent.root : spec.root,
      type: spec.isGeneric ? `${name}<number>` : name,
      source: `${head}${above ? ` extends ${above}` : ''} { ${[spec.field, usesT].filter(Boolean).join('; ')} }`,
    })
  }
  return all
}

const depthOf = (each) => (each ? 1 + depthOf(each.parent) : 0)
const descends = (each, above) => each === above || (each.parent !== undefined && descends(each.parent, above))

/** A hierarchy, an adapter of some of its classes, cases for most of those, and a declared type with its instances. */
export const HIERARCHIES = fc
  .sample(fc.tuple(classes, fc.uniqueArray(fc.nat(6), { minLength: 1, maxLength: 2 })), { seed: 18, numRuns: 80 })
  .map(([specs, places], index) => {
    const all = declared(specs, `H${index}`)
    const members = places.map((place) => all[place] ?? 'Error')
    const listed = all.filter(({ isListed }, place) => isListed || place === all.length - 1)
    const isAmong = (each) => members.some((member) => (member === 'Error' ? each.root : descends(each, member)))
    return {
      source: all.map(({ source }) => source).join('; '),
      type: members.map((member) => member.type ?? member).join(' | '),
      adapter: `fromClasses({ ${listed.map(({ name }) => name)} })`,
      tags: listed.map(({ name }) => name),
      cased: listed.filter(({ hasCase }, place) => hasCase || place === 0).map(({ name }) => name),
      // An abstract class stands for a subclass that someone may write later.
      instances: [...all.filter(isAmong), ...(members.includes('Error') ? [{ name: 'Error', type: 'Error' }] : [])],
    }
  })
