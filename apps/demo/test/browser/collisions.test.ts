import { expect, test } from 'vitest'
import { KINDS } from '../../src/page/collisions/kinds.js'
import { opening } from '../../src/page/collisions/opening.js'
import { addPieces } from '../../src/page/collisions/world.js'
import { add } from '../../src/scenarios/collisions/vector.js'
import { button, litCells, litSource } from './locators.js'
import { drag, onScreen, paintedAt, picture, status } from './stage.js'
import { visitsTo } from './visit.js'

const visit = visitsTo('dist')

/** A point near where a piece starts. The thirteenth is the first to be added, and its place is the same for any kind. */
const near = (id, x = 0, y = 0) => add(addPieces(opening(), [KINDS.Circle]).pieces[id - 1].at, { x, y })

const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame)
  }, count)

async function expectStill(page) {
  const before = await picture(page)
  await frames(page, 10)
  expect(await picture(page)).toEqual(before)
}

async function expectMoving(page) {
  const before = await picture(page)
  await expect.poll(() => picture(page)).not.toEqual(before)
}

test('shapes move until they are paused', async () => {
  const { page } = await visit({ reducedMotion: 'no-preference' })
  await expectMoving(page)
  await button(page, 'Pause').click()
  await button(page, 'Play').waitFor()
  await frames(page, 3)
  await expectStill(page)
})

test('with reduced motion, shapes wait to be started', async () => {
  const { page } = await visit()
  await expectStill(page)
  await button(page, 'Play').click()
  await expectMoving(page)
})

test('the grid marks the six mirrored cells', async () => {
  const { page } = await visit()
  const mirrored = page.locator('#collisions td', { has: page.getByRole('img', { name: 'mirrored' }) })
  expect(await mirrored.evaluateAll((cells) => cells.map(({ title }) => title))).toEqual([
    'Rect × Circle',
    'Segment × Circle',
    'Segment × Rect',
    'Polygon × Circle',
    'Polygon × Rect',
    'Polygon × Segment',
  ])
})

test('a dragged shape lights the cell and the source of its new contact, and leaves the old one dark', async () => {
  const { page } = await visit()
  const panel = page.locator('#collisions')
  expect(await litCells(panel)).toEqual(['Circle × Rect 5', 'Rect × Segment 8', 'Polygon × Circle 7⇄'])
  await drag(page, near(2), near(9, 50))
  await expect.poll(() => litCells(panel)).toEqual(['Rect × Circle 5⇄', 'Rect × Segment 8', 'Polygon × Circle 7⇄'])
  expect(await litSource(panel)).toEqual(
    ['circleRect', 'circlePolygon', 'rectSegment'].map((name) => expect.stringContaining(name)),
  )
})

test('a contact is drawn between the shapes, with its normal towards the second', async () => {
  const { page } = await visit()
  await drag(page, near(1), near(9, 70))
  // The circles meet near 37. The first of the pair is on the right, so the arrow's head is on the left.
  const painted = () => Promise.all([12, 37, 62].map((x) => paintedAt(page, near(9, x))))
  await expect.poll(painted).toEqual(['mark', 'mark', 'shape'])
  expect(await paintedAt(page, near(1))).toBe('nothing')
})

/** Swipes from a point of the stage on a phone. */
async function swipe(point, distances) {
  const { page } = await visit({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true })
  await page.locator('.stage').scrollIntoViewIfNeeded()
  const top = () => page.evaluate(() => scrollY)
  const [from, before] = [await onScreen(page, point), await top()]
  const input = await page.context().newCDPSession(page)
  await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] })
  for (const down of distances) {
    await input.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ ...from, y: from.y + down }] })
  }
  await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  return { page, scrolled: async () => (await top()) - before }
}

test('a finger on an empty part of the stage scrolls the page', async () => {
  const { scrolled } = await swipe({ x: 560, y: 560 }, [-30, -60, -90, -120])
  await expect.poll(scrolled).toBeGreaterThan(50)
})

test('a finger drags a shape on a phone', async () => {
  const { page, scrolled } = await swipe(near(11), [20, 40, 60])
  const painted = () => Promise.all([near(11), near(11, 0, 100)].map((point) => paintedAt(page, point)))
  await expect.poll(painted).toEqual(['nothing', 'shape'])
  expect(await scrolled()).toBe(0)
})

test('the keyboard picks a shape and moves it, and can leave the stage', async () => {
  const { page } = await visit()
  await page.getByRole('switch', { name: 'Star plug-in' }).focus()
  await page.keyboard.press('Tab')
  await expect.poll(() => status(page)).toBe('Circle 1 touches Rect 2')
  await page.keyboard.press('Enter')
  await expect.poll(() => status(page)).toBe('Rect 2 touches Circle 1')
  for (let press = 0; press < 3; press++) await page.keyboard.press('ArrowRight')
  await expect.poll(() => status(page)).toBe('Holding Rect 2')
  await page.keyboard.press('Shift+Enter')
  await expect.poll(() => status(page)).toBe('Holding Circle 1')
  await page.keyboard.press('Tab')
  await expect.poll(() => status(page)).toBe('12 shapes')
})

test('shapes are added one at a time or by the crowd, and reset', async () => {
  const { page } = await visit()
  for (const [place, kind] of ['Circle', 'Rect', 'Segment', 'Polygon'].entries()) {
    await button(page, `Add ${kind}`).click()
    await expect.poll(() => status(page)).toBe(`${13 + place} shapes`)
    await page.getByRole('application').focus()
    await page.keyboard.press('Escape')
    await page.keyboard.press('Shift+Enter')
    await expect.poll(() => status(page)).toContain(`${kind} ${13 + place}`)
  }
  await button(page, 'Fill to 200').click()
  await expect.poll(() => status(page)).toBe('200 shapes')
  await button(page, 'Play').click()
  await expectMoving(page)
  await button(page, 'Reset').click()
  await expect.poll(() => status(page)).toBe('12 shapes')
})

test('the switch fetches the plug-in, whose stars collide, and can be turned off and on', async () => {
  const { page, requests } = await visit()
  const fetches = () => requests.filter((url) => url.includes('star-plugin')).length
  const toggle = page.getByRole('switch', { name: 'Star plug-in' })
  expect(fetches()).toBe(0)
  await toggle.click()
  await expect.poll(() => status(page)).toBe('15 shapes')
  expect(fetches()).toBe(1)

  await drag(page, near(13), near(9, 50))
  await expect.poll(() => page.locator('.plugin .case[data-lit="true"]').allTextContents()).toEqual(['Body × Star ⇄'])
  for (let press = 0; press < 3; press++) await page.keyboard.press('Shift+Enter')
  await expect.poll(() => status(page)).toBe('Star 13 touches Circle 9')

  await toggle.click()
  await expect.poll(() => status(page)).toBe('12 shapes')
  await toggle.click()
  await expect.poll(() => status(page)).toBe('15 shapes')
})

test('a plug-in that cannot be fetched is reported', async () => {
  const { page, problems } = await visit()
  await page.route('**/star-plugin*', (route) => route.abort())
  await page.getByRole('switch', { name: 'Star plug-in' }).click()
  expect(await page.getByRole('alert').textContent()).toContain('did not load')
  await expect.poll(() => problems).toEqual([expect.stringContaining('Failed to load resource')])
  problems.pop()
})

test('a press inside a rectangle takes it, though the middle of a segment is nearer', async () => {
  const { page } = await visit()
  const { x, y } = await onScreen(page, near(6, 32, -12))
  await page.mouse.move(x, y)
  await page.mouse.down()
  await expect.poll(() => status(page)).toMatch(/^Rect 6/)
})

/** Starts the stage with its frames in the test's hands, and moves Circle 1 into Circle 9 and out again. */
async function brushPast() {
  const { page } = await visit()
  await page.evaluate(() => {
    const waiting = new Set()
    window.requestAnimationFrame = (callback) => waiting.add(callback) && callback
    window.cancelAnimationFrame = (callback) => waiting.delete(callback)
    let now = 0
    window.runFrames = (count) => {
      const hasStarted = waiting.size > 0
      for (let frame = 0; frame < count; frame++) {
        now += 1000 / 60
        for (const callback of [...waiting]) waiting.delete(callback) && callback(now)
      }
      return hasStarted
    }
  })
  await button(page, 'Play').click()
  const run = (count) => page.evaluate((frames) => window.runFrames(frames), count)
  await expect.poll(() => run(1)).toBe(true)
  const isLit = async () => (await litCells(page.locator('#collisions'))).includes('Circle × Circle 1')
  await drag(page, near(1), near(9, 50))
  await expect.poll(isLit).toBe(true)
  await drag(page, near(9, 60), near(1, 0, 60))
  await expect.poll(() => paintedAt(page, near(1, -10, 70))).toBe('shape')
  return { page, run, isLit }
}

test('the contact of a dragged shape glows on after the shape has left, and then fades', async () => {
  const { run, isLit } = await brushPast()
  expect(await isLit()).toBe(true)
  await run(45)
  await expect.poll(isLit).toBe(false)
})

test('a pause puts out the contacts that have ended', async () => {
  const { page, isLit } = await brushPast()
  expect(await isLit()).toBe(true)
  await button(page, 'Pause').click()
  await expect.poll(isLit).toBe(false)
  expect(await litCells(page.locator('#collisions'))).toContain('Rect × Segment 8')
})
