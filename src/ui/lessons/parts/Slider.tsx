import { useId, type ReactNode } from 'react';
import type { Span } from './address';

interface Props extends Span {
  label: ReactNode;
  value: number;
  onChange: (value: number) => void;
}

export function Slider({ label, min, max, value, onChange }: Props) {
  const id = useId();
  return (
    <div className="flex grow items-center gap-3 text-base">
      <label htmlFor={id} className="whitespace-nowrap">
        {label}
      </label>
      <input
        id={id}
        type="range"
        className="h-8 w-0 grow"
        {...{ min, max, value }}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <b aria-hidden className="font-semibold" style={{ minWidth: `${`${max}`.length}ch` }}>
        {value}
      </b>
    </div>
  );
}
