/** How every name that the plug-in adds begins. */
export const PREFIX = 'm2$'
