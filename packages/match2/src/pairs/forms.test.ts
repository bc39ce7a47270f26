import { describe, expect, test, vi } from 'vitest'
import { _, match2, matcher2, NoMatchError, union } from '../index.js'
import { circle, empty, rect } from '../shapes.fixture.js'

/** Each turns steps into a function of two values. */
const forms = {
  match2: (steps) => (a, b) => steps(match2(a, b)),
  matcher2: (steps) => steps(matcher2()),
}

const say = (text) => () => text

function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

describe.each(Object.entries(forms))('%s', (_name, build) => {
  describe('steps', () => {
    test('a row or a cell that is undefined is left out', () => {
      const table = {
        A: { X: undefined, [_]: say(1) },
        B: undefined,
        C: { X: undefined },
        [_]: { X: say(2), [_]: undefined },
      }
      const pick = build((start) => start.cases(table).otherwise(say(3)))
      expect([pick('A', 'X'), pick('B', 'X'), pick('C', 'X'), pick('C', 'Y')]).toEqual([1, 2, 2, 3])
    })

    test('the first case that fits wins, and only its handler runs', () => {
      const later = vi.fn()
      const size = build((start) =>
        start
          .returns()
          .with('Rect', _, later)
          .with(['Empty', 'Circle'], 'Rect', (a, b) => a.r + b.w)
          .otherwise(later),
      )
      expect(size(circle, rect)).toBe(3)
      expect(later).not.toHaveBeenCalled()
    })

    test('a guard runs only for a pair that reaches it', () => {
      const guard = vi.fn((a, b) => a.r < b.w)
      const fits = build((start) =>
        start.with('Circle', 'Empty', say('early')).when('Circle', _, guard, say('fits')).otherwise(say('no')),
      )
      expect([fits(circle, empty), fits(rect, rect)]).toEqual(['early', 'no'])
      expect(guard).not.toHaveBeenCalled()
      expect([fits(circle, rect), fits({ ...circle, r: 9 }, rect)]).toEqual(['fits', 'no'])
    })

    test('.either swaps and flips only what does not fit as it came', () => {
      const order = build((start) =>
        start
          .either('Circle', ['Circle', 'Rect'], (a, b) => [a, b], { flip: (pair) => ['flipped', ...pair] })
          .exhaustive(),
      )
      const other = { ...circle, r: 2 }
      expect(order(circle, rect)).toEqual([circle, rect])
      expect(order(rect, circle)).toEqual(['flipped', circle, rect])
      expect(order(other, circle)).toEqual([other, circle])
    })

    test('the guard of .either gets the values as named: the straight order first, then the swapped one', () => {
      const when = vi.fn((a, b) => a.r < (b.r ?? b.w))
      const order = build((start) =>
        start
          .either('Circle', ['Circle', 'Rect'], (a, b) => [a, b], { when, flip: (pair) => ['flipped', ...pair] })
          .otherwise(say('no')),
      )
      const big = { ...circle, r: 9 }
      expect(order(big, circle)).toEqual(['flipped', circle, big])
      expect(when.mock.calls).toEqual([
        [big, circle],
        [circle, big],
      ])
      expect(order(circle, big)).toEqual([circle, big])
      expect(order(rect, circle)).toEqual(['flipped', circle, rect])
      expect([order(rect, big), order(rect, rect)]).toEqual(['no', 'no'])
      expect(when).toHaveBeenCalledTimes(5)
    })

    test('.different compares tags, named in a case or not', () => {
      const compare = build((start) =>
        start.with('A', 'B', say('AB')).different(say('unequal')).otherwise(say('equal')),
      )
      const pairs = ['AB', 'AA', 'BB', 'BA', 'XX', 'XY', 'AX']
      expect(pairs.map((pair) => compare(...pair))).toEqual([
        'AB',
        'equal',
        'equal',
        'unequal',
        'equal',
        'unequal',
        'unequal',
      ])
    })

    test('in a table, named keys beat [_], and a gap in a row falls to the [_] row', () => {
      const table = {
        [_]: { Y: say('_Y'), [_]: say('__') },
        A: { [_]: say('A_'), X: say('AX') },
        B: say('B'),
        C: { X: say('CX') },
      }
      const pick = build((start) => start.cases(table).exhaustive())
      expect(['AX', 'AY', 'BY', 'CX', 'CY', 'CZ'].map((pair) => pick(...pair))).toEqual([
        'AX',
        'A_',
        'B',
        'CX',
        '_Y',
        '__',
      ])
    })

    test('.by takes a property or an adapter for each side', () => {
      const Event = union().by('type').of('go')
      const next = build((start) =>
        start.by('status', Event).with('idle', 'go', say('go')).with(_, null, say('null')).exhaustive(),
      )
      expect([next({ status: 'idle' }, Event.go()), next('idle', null)]).toEqual(['go', 'null'])
      expect(() => next({ status: 'idle' }, { type: 'stop' })).toThrow('No case for "idle" × "stop".')
    })

    test('.by takes a path for each side, or one for both', () => {
      const [event, schema] = [{ meta: { kind: 'A' } }, { def: { type: 'B' }, meta: { kind: 'C' } }]
      const steps = (start) => start.with('A', 'B', say('AB')).with('A', 'C', say('AC')).exhaustive()
      expect(build((start) => steps(start.by(['meta', 'kind'], ['def', 'type'])))(event, schema)).toBe('AB')
      expect(build((start) => steps(start.by(['meta', 'kind'])))(event, schema)).toBe('AC')
    })

    test('two values that their adapters do not know are not different', () => {
      const compare = build((start) => start.by(union().of('A'), union().of('B')).different(say(1)).otherwise(say(0)))
      expect([compare('A', 'B'), compare({ _tag: 'A' }, 'A')]).toEqual([0, 1])
    })

    test('a promise and an error pass through as they are', () => {
      const promise = Promise.resolve()
      const error = new Error()
      const fail = () => {
        throw error
      }
      const run = build((start) => start.with(1, 1, say(promise)).otherwise(fail))
      expect(run(1, 1)).toBe(promise)
      expect(thrownBy(() => run(1, 2))).toBe(error)
    })
  })

  describe('tags', () => {
    test.each(['', ',', '|', ' × ', '\0'])('no separator makes two pairs collide: %j', (gap) => {
      const pick = build((start) => start.with('A', `B${gap}C`, say(1)).with(`A${gap}B`, 'C', say(2)).exhaustive())
      expect([pick('A', `B${gap}C`), pick(`A${gap}B`, 'C')]).toEqual([1, 2])
    })

    test('every kind of tag is itself and no other', () => {
      const tags = [0, 1, '1', 1n, '', false, true, 'true', '_', Symbol(), Symbol(), null, 'null', undefined]
      const place = build((start) =>
        tags.reduce((steps, tag, index) => steps.with(tag, tag, say(index)), start).exhaustive(),
      )
      expect(tags.map((tag) => place(tag, { _tag: tag }))).toEqual([...tags.keys()])
    })

    test('NaN equals nothing', () => {
      const pick = build((start) =>
        start
          .with([Number.NaN], _, say(1))
          .cases({ NaN: say(2) })
          .different(say(3))
          .exhaustive(),
      )
      expect(pick(Number.NaN, Number.NaN)).toBe(3)
    })

    test.each(['toString', 'constructor', '__proto__'])('%s is an ordinary tag in a table', (tag) => {
      const pick = (table) => build((start) => start.cases(table).otherwise(say('fallback')))
      expect(pick({ [tag]: { [tag]: say('case') } })(tag, tag)).toBe('case')
      expect(pick({ A: { A: say('case') } })(tag, tag)).toBe('fallback')
      expect(pick({ A: { A: say('case') } })('A', tag)).toBe('fallback')
    })

    test('__proto__ works as a plain key of a literal too', () => {
      const pick = build((start) => start.cases({ __proto__: { __proto__: say(1), A: say(2) } }).otherwise(say(0)))
      expect([pick('__proto__', '__proto__'), pick('__proto__', 'A'), pick('A', 'A')]).toEqual([1, 2, 0])
    })

    test('a key takes strings and numbers only', () => {
      const pick = build((start) =>
        start.cases({ true: say(1), null: say(1), 0: say(1), '01': say(1) }).otherwise(say(0)),
      )
      expect([true, null, 0n, 1, 0, '0'].map((tag) => pick(tag, 0))).toEqual([0, 0, 0, 0, 1, 1])
    })

    test('an absent tag is undefined, and a function may have a tag', () => {
      const pick = build((start) => start.with(undefined, 'F', say(1)).exhaustive())
      const tagged = Object.assign(() => {}, { _tag: 'F' })
      expect([{}, Object.create(null), undefined].map((value) => pick(value, tagged))).toEqual([1, 1, 1])
    })

    test.each(['_tag', 'kind'])('only %s is read, once a match', (key) => {
      const read = []
      const value = new Proxy({}, { get: (_target, name) => read.push(name) && 'A' })
      build((start) =>
        start.by(key).with('B', _, say(1)).when(_, _, say(false), say(2)).different(say(3)).exhaustive(say(4)),
      )(value, value)
      expect(read).toEqual([key, key])
    })
  })

  describe('when no case fits', () => {
    test('an undeclared tag reaches _, then onUnknown, then NoMatchError', () => {
      const known = (start) => start.with('A', _, say('_'))
      expect(build((start) => known(start).exhaustive(say('unknown')))('A', 'New')).toBe('_')
      expect(build((start) => known(start).exhaustive((a, b) => [a, b]))('New', 'A')).toEqual(['New', 'A'])
      const error = thrownBy(() => build((start) => known(start).exhaustive())('New', 1))
      expect(error).toBeInstanceOf(NoMatchError)
      expect(error).toMatchObject({ _tag: 'NoMatchError', name: 'NoMatchError', tags: ['New', 1] })
      expect(error.message).toBe('No case for "New" × 1. Add a case, or end with .otherwise().')
    })

    test('the error is short and holds no payload', () => {
      const fail = build((start) => start.exhaustive())
      const login = { _tag: 'Login', password: 'hunter2', id: 1n }
      login.self = login
      for (const value of [
        login,
        { _tag: login },
        { password: 'hunter2' },
        { _tag: 'x'.repeat(1e6) },
        Object.create(null),
      ]) {
        const error = thrownBy(() => fail(value, Symbol('other')))
        expect(error.message.length).toBeLessThan(200)
        expect(`${error.stack}${JSON.stringify(error)}`).not.toContain('hunter2')
      }
      expect(() => fail({ kind: 'A' }, null)).toThrow(/untagged Object × null.*\.by\(\)/)
    })
  })

  test.each([
    [(start) => start.with('A', 'B'), 'must be a function, not undefined'],
    [(start) => start.when('A', 'B', true, say(1)), 'must be a function, not boolean'],
    [(start) => start.either('A', 'B', say(1), { flip: 1 }), 'must be a function, not number'],
    [(start) => start.either('A', 'B', say(1), { when: null }), 'must be a function, not object'],
    [(start) => start.otherwise(), 'must be a function'],
    [(start) => start.with(Date, 'B', say(1)), 'takes a tag, a list of tags or _'],
    [(start) => start.cases(), 'takes a table'],
    [(start) => start.cases({ X: { Y: null }, [_]: say(1) }), 'no handler under "Y"'],
    [(start) => start.by({ A: Date }), 'takes a property name, a path or an adapter'],
    [(start) => start.by('kind', undefined), 'takes a property name, a path or an adapter'],
    [(start) => start.with('A', 'B', say(1)).by('kind'), '.by() must come first'],
    [(start) => start.by('kind').by('type'), '.by() must come first'],
  ])('a mistake throws a TypeError: %$', (steps, message) => {
    const error = thrownBy(() => build(steps)('X', 'Y'))
    expect(error).toBeInstanceOf(TypeError)
    expect(error.message).toContain(message)
  })
})

test('a prefix can be finished in two ways, and nothing runs before the closing step', () => {
  const handler = vi.fn(say('prefix'))
  for (const [start, call] of [
    [match2('A', 'B'), (result) => result],
    [matcher2(), (matcher) => matcher('A', 'B')],
  ]) {
    handler.mockClear()
    const open = start.with('X', _, say('no'))
    const chosen = open.with('A', 'B', handler)
    expect(handler).not.toHaveBeenCalled()
    expect([open.otherwise(say(1)), open.otherwise(say(2)), chosen.exhaustive()].map(call)).toEqual([1, 2, 'prefix'])
    expect(call(start.by('kind').otherwise(say(3)))).toBe(3)
  }
})
