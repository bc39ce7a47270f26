/** The address of a page of the manual: on the site that `VITE_MANUAL` names, or else as text beside this page. */
export function manualAddress(page: string): string {
  const site: string | undefined = import.meta.env.VITE_MANUAL
  return site ? `${site}${page}.html` : `manual/${page}.txt`
}
