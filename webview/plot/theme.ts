import type { Theme } from './surface';

export function currentTheme(): Theme {
  const style = getComputedStyle(document.body);
  return {
    fontFamily: style.fontFamily,
    colorOf: (color) => style.getPropertyValue(`--${color}`).trim(),
  };
}

/** The editor sets its colours on the root element, and the kind of theme as the body's class. */
export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
  observer.observe(document.body, { attributeFilter: ['class'] });
}
