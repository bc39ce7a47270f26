import fc from 'fast-check'

/** What a class adds to its parent. Several give it the shape of its parent, of a sibling or of an unrelated class. */
const PLAIN_BODIES = [
  '',
  '',
  'shared = 1',
  'shared = 1',
  'own$ = 1',
  '#secret$ = 1',
  'maybe$?: number',
  'self$(): this { return this }',
]

/** A type argument that is given, taken, both or unused. */
const GENERIC_BODIES = ['gives$?: T', 'takes$?: (value: T) => void', 'both$?: (value: T) => T', '']

export interface Kind {
  readonly name: string
  readonly parent: Kind | undefined
  readonly isGeneric: boolean
  readonly declaration: string
}

export interface Program {
  readonly kinds: readonly Kind[]
  /** The classes under each key of the adapter. */
  readonly listed: Readonly<Record<string, readonly Kind[]>>
  /** The type of the matched value, which is the adapter's base too. */
  readonly declared: Kind
  /** A tag, or the class of a family. */
  readonly cases: readonly (string | Kind)[]
}

const choices = fc.record({
  parent: fc.nat(),
  body: fc.nat(),
  isGeneric: fc.nat(3).map((roll) => roll === 0),
  isAbstract: fc.boolean(),
  // Not listed, under a key of its own, or under one that it shares.
  key: fc.constantFrom('', 'own', 'own', 'own', 'Shared'),
})

type Choices = typeof choices extends fc.Arbitrary<infer Value> ? Value : never

function kindsOf(all: readonly Choices[], hasGenerics: boolean): Kind[] {
  const kinds: Kind[] = []
  for (const [place, choice] of all.entries()) {
    const name = `C${place}`
    const parent = kinds[choice.parent % (place + 1)]
    const isGeneric = hasGenerics && choice.isGeneric
    const bodies = isGeneric ? GENERIC_BODIES : PLAIN_BODIES
    const body = bodies[choice.body % bodies.length]?.replace('$', `${place}`)
    const above = parent ? `extends ${parent.name}${parent.isGeneric ? (isGeneric ? '<T>' : '<string>') : ''}` : ''
    const declaration = `${choice.isAbstract ? 'abstract ' : ''}class ${name}${isGeneric ? '<T>' : ''} ${above} { ${body} }`
    kinds.push({ name, parent, isGeneric, declaration })
  }
  return kinds
}

export function programs(hasGenerics: boolean): fc.Arbitrary<Program> {
  const cases = fc.array(fc.tuple(fc.nat(), fc.nat(3)), { minLength: 1, maxLength: 4 })
  return fc
    .tuple(fc.array(choices, { minLength: 3, maxLength: 7 }), cases)
    .map(([all, picks]) => {
      const kinds = kindsOf(all, hasGenerics)
      const listed: Record<string, Kind[]> = {}
      for (const [place, kind] of kinds.entries()) {
        const key = all[place]?.key.replace('own', kind.name)
        if (key) listed[key] = [...(listed[key] ?? []), kind]
      }
      const tags = Object.keys(listed)
      const cases = picks.map(([pick, roll]) => (roll === 0 ? tags[pick % tags.length] : kinds[pick % kinds.length]))
      return { kinds, listed, declared: kinds[0], cases } as Program
    })
    .filter(({ listed, declared }) =>
      Object.values(listed).some((group) => group.some((kind) => isUnder(kind, declared))),
    )
}

function isUnder(kind: Kind | undefined, ancestor: Kind): boolean {
  return kind !== undefined && (kind === ancestor || isUnder(kind.parent, ancestor))
}
