import { expect, test } from 'vitest'
import { button, litCells, litSource } from './locators.js'
import { visitsTo } from './visit.js'

const visit = visitsTo('dist')

async function expectSteps(page, steps) {
  const panel = page.locator('#connection')
  for (const [signal, cell, state, source] of steps) {
    await button(page, signal).press('Enter')
    await expect.poll(() => litCells(panel)).toEqual([cell])
    expect(await panel.locator('.states [aria-current="true"]').textContent()).toBe(state)
    expect(await litSource(panel)).toEqual([expect.stringContaining(source)])
  }
}

test('signals move the state, and the case that served is lit', async () => {
  const { page } = await visit()
  await expectSteps(page, [
    ['message', 'idle × message 9', 'idle', '.with(_,'],
    ['connect', 'idle × connect 1', 'connecting', "'connect', (_state"],
    ['opened', 'connecting × opened 2', 'open', "'connecting', 'opened'"],
    ['message', 'open × message 5', 'open', "'open', 'message'"],
  ])
  expect(JSON.parse(await page.locator('.payload').textContent())).toMatchObject({ status: 'open', received: 1 })
  expect(await page.getByRole('log').textContent()).toContain('idle × message → ignored')
})

test('the guarded case is lit while its guard holds, and the next one when it fails', async () => {
  const { page } = await visit()
  const failAndRetry = [
    ['dropped', 'connecting × dropped 3?', 'waiting', ".when('connecting', 'dropped'"],
    ['retry', 'waiting × retry 7', 'connecting', "'waiting', 'retry'"],
  ]
  await button(page, 'connect').click()
  await expectSteps(page, [
    ...failAndRetry,
    ...failAndRetry,
    ['dropped', 'connecting × dropped 4', 'closed', ".with('connecting', 'dropped'"],
  ])
  expect(await page.getByRole('log').locator('p').first().textContent()).toContain('guard failed, case 4')
})
