/** The one file that knows the toolkit, which is no longer maintained and may need replacing. */
import {
  Button,
  Dropdown,
  Option,
  ProgressRing,
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeDropdown,
  vsCodeOption,
  vsCodeProgressRing,
} from '@vscode/webview-ui-toolkit';
import { fill, onClick } from './dom';
import { icon, type IconName } from './icons';

declare global {
  interface HTMLElementTagNameMap {
    'vscode-button': Button;
    'vscode-dropdown': Dropdown;
    'vscode-option': Option;
    'vscode-progress-ring': ProgressRing;
  }
}

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodeProgressRing(),
);

export function button(
  text: string,
  appearance: 'primary' | 'secondary',
  listener: () => void,
): HTMLElement {
  const element = document.createElement('vscode-button');
  return onClick(fill(element, { appearance, 'data-key': text }, text), listener);
}

export function iconButton(name: IconName, label: string, listener: () => void): HTMLElement {
  const attributes = { appearance: 'icon', 'aria-label': label, title: label, 'data-key': name };
  return onClick(fill(document.createElement('vscode-button'), attributes, icon(name)), listener);
}

export function dropdown(
  label: string,
  choices: readonly string[],
  chosen: number,
  listener: (chosen: number) => void,
): HTMLElement {
  const options = choices.map((text, index) => {
    const attributes = { value: index, selected: index === chosen ? '' : undefined };
    return fill(document.createElement('vscode-option'), attributes, text);
  });
  const attributes = { 'aria-label': label, title: label, 'data-key': label };
  const element = fill(document.createElement('vscode-dropdown'), attributes, ...options);
  element.addEventListener('change', () => listener(element.selectedIndex));
  return element;
}

export function spinner(): HTMLElement {
  return fill(document.createElement('vscode-progress-ring'), { 'aria-hidden': 'true' });
}
