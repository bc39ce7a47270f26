// The plug-in does not follow a re-export, so count.js can leave a match open.
export { match, match2 } from 'match2'
