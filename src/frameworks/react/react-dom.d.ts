/** All that is used of it, so that the build needs neither the package nor its types. */
declare module 'react-dom' {
  export function flushSync(update: () => void): void;
}
