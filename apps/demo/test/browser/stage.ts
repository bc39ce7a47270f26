import { STAGE } from '../../src/page/collisions/piece.js'

/** Where a point of the stage is in the window. */
export async function onScreen(page, { x, y }) {
  const box = await page.locator('canvas').boundingBox()
  return { x: box.x + (x * box.width) / STAGE.width, y: box.y + (y * box.height) / STAGE.height }
}

export async function drag(page, from, to) {
  const [start, end] = [await onScreen(page, from), await onScreen(page, to)]
  await page.mouse.move(start.x, start.y)
  await page.mouse.down()
  await page.mouse.move(end.x, end.y, { steps: 3 })
  await page.mouse.up()
}

/** What is painted at a point of the stage. Shapes are translucent inside, and new marks are opaque. */
export async function paintedAt(page, { x, y }) {
  const alpha = await page.locator('canvas').evaluate(
    (canvas, [across, down]) => {
      // Reading the stage's own context again and again would draw a warning from the browser.
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')
      copy.drawImage(canvas, 0, 0)
      return copy.getImageData(across * canvas.width, down * canvas.height, 1, 1).data[3]
    },
    [x / STAGE.width, y / STAGE.height],
  )
  if (alpha === 0) return 'nothing'
  return alpha < 255 ? 'shape' : 'mark'
}

export function picture(page) {
  return page.locator('canvas').evaluate(async (canvas) => {
    // The canvas takes its size just after the first paint, and that must not be mistaken for motion.
    while (Math.abs(canvas.width - canvas.clientWidth * devicePixelRatio) > 1) await new Promise(requestAnimationFrame)
    return canvas.toDataURL()
  })
}

export const status = (page) => page.locator('#collisions').getByRole('status').textContent()
