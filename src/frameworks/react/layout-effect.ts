import { useEffect, useLayoutEffect as useBrowserLayoutEffect } from 'react';

/** React 18 warns of a layout effect on the server, where neither kind runs. */
export const useLayoutEffect = typeof document === 'undefined' ? useEffect : useBrowserLayoutEffect;
