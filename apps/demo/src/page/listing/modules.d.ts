declare module '*&listing' {
  const listing: import('./listing.js').Listing
  export default listing
}
