import { SunMoon } from 'lucide-react';
import { useLayoutEffect, useState } from 'react';
import { IconButton } from '../controls/Button';

const KEY = 'evenload:theme';

function storedTheme(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** The theme follows the system until the user picks the other one. */
export function ThemeButton() {
  const [chosen, setChosen] = useState(storedTheme);
  useLayoutEffect(() => void (document.documentElement.dataset.theme = chosen ?? ''), [chosen]);

  function toggle(): void {
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    const next = (chosen ?? system) === 'dark' ? 'light' : 'dark';
    setChosen(next === system ? null : next);
    try {
      if (next === system) localStorage.removeItem(KEY);
      else localStorage.setItem(KEY, next);
    } catch {
      // Without storage, the choice lasts for this visit.
    }
  }

  return <IconButton label="Switch between light and dark" icon={SunMoon} onClick={toggle} />;
}
